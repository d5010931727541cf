import type { Data } from '../common/documents.ts';
import type { ClientError, ResponseBody } from '../common/errors.ts';

// urql's results have a response's `extensions`, and the shared client's do not. So they travel beside its data and errors.
const beside = new WeakMap<object, Data | undefined>();

/** Notes a response's extensions, for `extensionsOf`. */
export function noteExtensions({ data, errors, extensions }: ResponseBody): void {
  const part = data ?? errors;
  if (part) beside.set(part, extensions);
}

/** Gives a copy of a response's data that response's extensions. */
export function keepExtensions(data: Data, copy: Data): Data {
  beside.set(copy, beside.get(data));
  return copy;
}

/** The extensions of the response that a mutation's or an event's result was made from. */
export function extensionsOf(data: object | undefined, error: ClientError | undefined): Data | undefined {
  return beside.get(data ?? error?.errors ?? {});
}
