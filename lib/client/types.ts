// The client's whole public surface. It imports nothing, because it is also shipped as the declaration file.

export type Json = Record<string, unknown>;

export interface Problem {
  path: string;
  message: string;
}

export interface Tokens {
  input: number;
  output: number;
  cached: number;
}

export interface EnvelopeMeta {
  /** The pinned reference of the version that served. */
  ref: string | null;
  schema: string | null;
  tier: string | null;
  provider: string | null;
  model: string | null;
  attempts: {
    tier: string;
    outcome: string;
    repair: boolean;
    failed_level?: 'syntax' | 'schema' | 'meaning' | null;
    tokens: Tokens;
    cost_usd: number | null;
    latency_ms: number;
  }[];
  tokens: Tokens;
  cost_usd: number | null;
  latency_ms: number;
  warnings: string[];
  retry_after_s?: number;
}

export type FailureStatus =
  'validation_error' | 'blocked' | 'timeout' | 'rate_limit' | 'invalid_output' | 'auth_error' | 'unknown';

/** Check `status`, and `result` is known to have met the contract. */
export type Envelope<Result = unknown> = { request_id: string; meta: EnvelopeMeta } & (
  | { status: 'ok'; result: Result; message: null }
  | { status: FailureStatus; result: null; message: string; details?: Problem[] }
);

/** A version as the server resolves it, and as a snapshot holds it. */
export interface PromptData {
  /** The pinned reference. */
  ref: string;
  resolved_by: 'pinned' | 'environment_latest' | 'prod_fallback';
  agent: string;
  environment: 'dev' | 'staging' | 'prod';
  variant: string;
  version: string;
  system: string;
  user_template: string;
  examples: { user: string; assistant: string }[];
  input_schema: Json | null;
  /** A JSON Schema of all that a caller may send. */
  inputs: Json;
  schema_ref: string | null;
  schema: Json | null;
  enforcement: string;
  output_instructions: string;
  max_output_tokens: number;
  token_budget: number;
  model_target: string;
  owner: string;
  changelog: string;
  created: string;
  last_tested: string | null;
  deprecated: string | null;
  warnings: string[];
}

export interface Prompt<Input = Json> extends Readonly<PromptData> {
  /** The messages that the server would send. Throws for a missing or unknown variable. */
  render(input: Input): { system: string; messages: { role: 'user' | 'assistant'; content: string }[] };
}

/** What `promptgate pull` writes. */
export interface Snapshot {
  format: number;
  /** Keyed by the reference as it is asked for. Loosely typed, so that an imported JSON file fits. */
  prompts: Record<string, object>;
}

export interface ClientOptions {
  /** Where Promptgate is, such as `https://prompts.example.com`. Leave it out to use the snapshot alone. */
  baseUrl?: string;
  token?: string;
  /** Prompts to serve when the server cannot be reached and nothing newer is in memory. */
  snapshot?: Snapshot;
  /** How long `resolve` waits for the server. 3,000 by default. */
  resolveTimeoutMs?: number;
  /** Told of trouble that no call reports, such as a lost connection. */
  onError?: (error: PromptgateError) => void;
  fetch?: typeof fetch;
}

export interface CallOptions {
  signal?: AbortSignal;
}

/** The shape of what `promptgate types` generates: an input and an output for each reference. */
export type Contracts<Refs> = { [Ref in keyof Refs]: { input: object; output: unknown } };

export type AnyPrompts = Record<string, { input: Json; output: unknown }>;

export interface Client<Refs extends Contracts<Refs> = AnyPrompts> {
  /** From memory after the first call, and kept current by the server's events. */
  resolve<Ref extends keyof Refs & string>(ref: Ref): Promise<Prompt<Refs[Ref]['input']>>;
  /** Runs the prompt on the server. A failure of the run is an envelope, not an exception. */
  run<Ref extends keyof Refs & string>(
    ref: Ref,
    input: Refs[Ref]['input'],
    options?: CallOptions & { engine?: 'auto' | 'offline' },
  ): Promise<Envelope<Refs[Ref]['output']>>;
  /** Checks the raw text of your own model call against the prompt's contract. */
  validate<Ref extends keyof Refs & string>(
    ref: Ref,
    output: string,
    options?: CallOptions & { input?: Refs[Ref]['input'] },
  ): Promise<Envelope<Refs[Ref]['output']>>;
  /** Ends the event stream. An open client does not keep a process alive, so this is optional. */
  close(): void;
}

export type CreateClient = <Refs extends Contracts<Refs> = AnyPrompts>(
  options: ClientOptions,
) => Client<Refs>;

export interface PromptgateError extends Error {
  /** One of the API's error codes; `unreachable` when no answer came from Promptgate; or `closed`. */
  readonly code: string;
  readonly requestId: string | undefined;
  readonly details: Problem[];
}
