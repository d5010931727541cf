import type { FileDetails } from './open-file.ts';

/** Long enough for a browser that asks where to save before it reads. */
const KEEP_MS = 60_000;

/** Hands a file to the browser's downloads. */
export async function openFile({ filename }: FileDetails, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  // Whatever its sender called it, a file is never a page of this origin.
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** The browser's downloads are the user's own. */
export async function forgetOpenedFiles(): Promise<void> {}
