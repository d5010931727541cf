import { getDocumentAsync } from 'expo-document-picker';
import { File } from 'expo-file-system';

/** A file as the client uploads it. */
export type PickedFile = globalThis.File | { uri: string; name: string; type: string };

/** Lets the user choose files in the system's picker, which needs no permission. They last until `use` has ended. */
export async function withPickedFiles(use: (files: PickedFile[]) => Promise<void>): Promise<void> {
  const assets = (await getDocumentAsync({ multiple: true, copyToCacheDirectory: true })).assets ?? [];
  try {
    await use(assets.map(({ uri, name, mimeType }) => ({ uri, name, type: mimeType ?? 'application/octet-stream' })));
  } finally {
    for (const copy of assets.map(({ uri }) => new File(uri))) if (copy.exists) copy.delete();
  }
}
