import { getDocumentAsync } from 'expo-document-picker';
import type { PickedFile } from './pick-files.ts';

/** Lets the user choose files in the browser's picker. */
export async function withPickedFiles(use: (files: PickedFile[]) => Promise<void>): Promise<void> {
  const assets = (await getDocumentAsync({ multiple: true, base64: false })).assets ?? [];
  for (const { uri } of assets) URL.revokeObjectURL(uri);
  await use(assets.flatMap(({ file }) => file ?? []));
}
