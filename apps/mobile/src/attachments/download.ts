import { fetchFromApi } from '../api/client.ts';
import { UNREACHABLE } from '../errors/explain.ts';
import { RenewSignInDocument } from '../generated/index.ts';
import type { Account } from '../sessions/account.ts';

/** A file's content, or why there is none, in words for a user. */
export type Download = { bytes: Uint8Array<ArrayBuffer> } | { problem: string };

const REFUSALS: Record<number, string> = {
  404: 'This file has been deleted, or you are no longer a member.',
  429: 'That was too many requests. Try again in a minute.',
};

/** Fetches an `Attachment.url`. If the sign-in has expired, it goes on once the user has given their password. */
export async function download({ client, token }: Account, path: string, signal: AbortSignal): Promise<Download> {
  try {
    let response = await fetchFromApi(path, token(), signal);
    if (response.status === 401) {
      await client.query(RenewSignInDocument, {}, { fetchPolicy: 'no-cache', signal });
      response = await fetchFromApi(path, token(), signal);
    }
    if (!response.ok) return { problem: REFUSALS[response.status] ?? 'The server could not send this file.' };
    return { bytes: new Uint8Array(await response.arrayBuffer()) };
  } catch {
    return { problem: UNREACHABLE };
  }
}
