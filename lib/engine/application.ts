import type { JsonObject, JsonSchema } from '@/lib/contracts/json-schema';
import type { Problem } from '@/lib/errors/app-error';

export interface Review {
  /** The output as it will be returned: a review may correct it. */
  value: unknown;
  /** Faults that make the output invalid. */
  problems: Problem[];
  warnings: string[];
}

/** One request, as its application understands it. */
export interface Task {
  /** The input, normalized. */
  input: JsonObject;
  /** Values for the application's own `variables`. */
  variables: JsonObject;
  review(output: unknown): Review;
  /** Answers without a model. Throws a `validation_error` for an input that it cannot handle. */
  answerOffline(): unknown;
}

/** What the code behind one prompt adds to the engine: input rules, checks of meaning, an offline answer. */
export interface Application {
  /** `{agent}/{variant}` */
  prompt: string;
  /** The input that every version of the prompt takes. */
  inputSchema: JsonSchema;
  /** The variables that every version of the prompt may use, and none has to. */
  variables: readonly string[];
  /** Throws a `validation_error` for an input that breaks the application's rules. */
  prepare(input: JsonObject): Task;
  /** The checks of meaning that need no input, for an output that was produced elsewhere. */
  review(output: unknown): Review;
}
