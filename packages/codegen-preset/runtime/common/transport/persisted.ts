import type { Link } from './link.ts';

/** Whether operations travel as text, as an id with the text to fall back on, or only as an id. */
export type PersistedDocuments = 'off' | 'automatic' | 'only';

/** Sends an operation by its id, and its text only if the server asks for it. It stands just before the transport. */
export function persistedLink(mode: PersistedDocuments): Link {
  return async (request, next) => {
    const { hash, text, files } = request;
    // An outbox entry from a version of the app that had only ids has no text, whatever the mode is now.
    if (!hash || (mode === 'off' && text)) return next(request);
    const withId = {
      ...request,
      extensions: { ...request.extensions, persistedQuery: { version: 1, sha256Hash: hash } },
    };
    // Files are not worth sending twice.
    if (text && files?.length) return next(withId);

    const response = await next({ ...withId, text: undefined });
    const refusal = text && response.errors?.[0]?.message;
    if (refusal === 'PersistedQueryNotSupported') return next(request);
    return refusal === 'PersistedQueryNotFound' ? next(withId) : response;
  };
}
