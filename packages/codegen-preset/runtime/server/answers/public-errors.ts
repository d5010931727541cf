import { codeOfStatus } from '../../common/error-codes.ts';
import type { FormattedError } from '../core/errors.ts';

/** What the errors of Fastify, Mercurius, Apollo Server and Yoga may have. */
interface Thrown {
  readonly name?: unknown;
  readonly message?: unknown;
  readonly code?: unknown;
  readonly statusCode?: unknown;
  readonly expose?: unknown;
  readonly extensions?: { readonly code?: unknown; readonly http?: { readonly status?: unknown } };
}

const REFUSED_BY_MERCURIUS_AUTH = 'MER_AUTH_ERR_FAILED_POLICY_CHECK';

/** The failure status that an error asks for. */
export function statusOf(thrown: unknown): number | undefined {
  const { code, statusCode, extensions } = Object(thrown) as Thrown;
  const status = code === REFUSED_BY_MERCURIUS_AUTH ? 403 : (extensions?.http?.status ?? statusCode);
  return typeof status === 'number' && status >= 400 && status < 600 ? status : undefined;
}

/**
 * What the client may see of an error that another library's users would expect it to see. A status alone is not enough
 * under a resolver, where it is as likely to be another server's answer to this one.
 */
export function publicErrorOf(thrown: unknown, place: 'request' | 'field'): FormattedError | undefined {
  const { name, message, code, expose, extensions } = Object(thrown) as Thrown;
  const { code: own, http: _forTheResponse, ...details } = extensions ?? {};
  const status = statusOf(thrown);
  const shown = (more: object): FormattedError =>
    ({ message: String(message), extensions: { ...details, ...more } }) as FormattedError;

  if (typeof own === 'string' && own !== '' && !own.startsWith('MER_')) {
    return own === 'INTERNAL_SERVER_ERROR' ? undefined : shown({ code: own });
  }
  const pluginCode = typeof code === 'string' && /^MER_(?!ERR_)/.test(code) ? code : undefined;
  const blamesCaller = status !== undefined && status < 500;
  const isOfFastify = name === 'FastifyError' && !String(code).startsWith('MER_ERR_');
  const isMeant = place === 'request' || expose === true || isOfFastify || pluginCode !== undefined;
  if (status === 500 || !(isErrorWithProps(thrown) || (blamesCaller && isMeant))) return undefined;
  const errorDetail = own ?? pluginCode;
  return shown({ code: codeOfStatus(status ?? 400), ...(errorDetail !== undefined && { errorDetail }) });
}

/** By name, since the app may have its own copy of Mercurius. */
function isErrorWithProps(thrown: unknown): boolean {
  for (let part = Object(thrown); part; part = Object.getPrototypeOf(part)) {
    if (part.constructor?.name === 'ErrorWithProps') return true;
  }
  return false;
}
