import type { AppError } from '@/lib/errors/app-error';
import { Reply } from './reply';
import { errorReply } from './responses';

/** How a family of routes takes credentials and words a refusal. Who may do what is the same in each. */
export interface Dialect {
  root: string;
  /** The Authorization header as `Bearer TOKEN`, or null when it is not meant for us. */
  bearerOf(header: string): string | null;
  refuse(error: AppError, requestId: string): Reply;
}

export const NATIVE: Dialect = {
  root: '/api/v1',
  // Basic credentials are meant for a proxy in front, and a browser sends them with every request.
  bearerOf: (header) => (/^Basic /i.test(header) ? null : header),
  refuse: errorReply,
};

const LANGFUSE_ERRORS: Partial<Record<AppError['code'], string>> = {
  validation_error: 'InvalidRequestError',
  unauthorized: 'UnauthorizedError',
  forbidden: 'ForbiddenError',
  not_found: 'LangfuseNotFoundError',
};

export const LANGFUSE: Dialect = {
  root: '/api/public/v2',
  bearerOf(header) {
    const keys = /^Basic +(\S+)$/i.exec(header)?.[1];
    if (!keys) return header;
    // The public key comes first and can be anything. A token holds no colon.
    return `Bearer ${Buffer.from(keys, 'base64').toString().split(':').at(-1)}`;
  },
  refuse(error, requestId) {
    const hint = error.code === 'unauthorized' ? ' Give it to a Langfuse client as the secret key.' : '';
    const { status, headers } = errorReply(error, requestId);
    const body = {
      message: error.message + hint,
      error: LANGFUSE_ERRORS[error.code] ?? 'InternalServerError',
    };
    return Reply.json(body, status, headers);
  },
};
