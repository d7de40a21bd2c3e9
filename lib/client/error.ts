import type { Problem, PromptgateError as Shape } from './types';

export class PromptgateError extends Error implements Shape {
  override readonly name = 'PromptgateError';
  readonly requestId: string | undefined;
  readonly details: Problem[];

  constructor(
    readonly code: string,
    message: string,
    more: { request_id?: string; details?: Problem[]; cause?: unknown } = {},
  ) {
    super(message, { cause: more.cause });
    this.requestId = more.request_id;
    this.details = more.details ?? [];
  }
}
