import { hasOwn, own } from './keys.ts';

/** The `extensions.code` of every error from a generated server, and the HTTP status that means the same. */
export const STATUS_OF_CODE = {
  BAD_REQUEST: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
} as const;

/** Why a request failed. */
export type ErrorCode = keyof typeof STATUS_OF_CODE;

/** Whether a value is one of the codes. */
export function isErrorCode(value: unknown): value is ErrorCode {
  return typeof value === 'string' && hasOwn(STATUS_OF_CODE, value);
}

/** What other servers say for the failures that pass: Apollo Server, Spring, DGS, Shopify and others. */
const SYNONYMS: Readonly<Record<string, ErrorCode>> = {
  INTERNAL_SERVER_ERROR: 'INTERNAL',
  INTERNAL_ERROR: 'INTERNAL',
  SERVICE_UNAVAILABLE: 'UNAVAILABLE',
  THROTTLED: 'RATE_LIMITED',
  TOO_MANY_REQUESTS: 'RATE_LIMITED',
  TOKEN_EXPIRED: 'UNAUTHENTICATED',
};

/** The code that one of any server's stands for, if that is known. */
export function knownCode(value: unknown): ErrorCode | undefined {
  return isErrorCode(value) ? value : own(SYNONYMS, String(value));
}

/** The code that an HTTP failure status stands for. */
export function codeOfStatus(status: number): ErrorCode {
  const exact = (Object.keys(STATUS_OF_CODE) as ErrorCode[]).find((code) => STATUS_OF_CODE[code] === status);
  return exact ?? (status > 500 || status === 408 ? 'UNAVAILABLE' : 'BAD_REQUEST');
}

/** Whether the same request may succeed later, as it is. */
export function isTransient(value: unknown): boolean {
  const code = knownCode(value);
  return code === 'INTERNAL' || code === 'UNAVAILABLE' || code === 'RATE_LIMITED' || code === 'UNAUTHENTICATED';
}
