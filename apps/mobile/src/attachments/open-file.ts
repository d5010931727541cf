import { Directory, File, Paths } from 'expo-file-system';
import { startActivityAsync } from 'expo-intent-launcher';
import { shareAsync } from 'expo-sharing';
import { Platform } from 'react-native';

/** What is known of a file that is to be opened. */
export interface FileDetails {
  readonly id: string;
  readonly filename: string;
  readonly contentType: string;
}

const FOLDER = 'attachments';
const FLAG_GRANT_READ_URI_PERMISSION = 1;
/** A file system takes 255 bytes, and a character has up to four. */
const MAX_NAME = 63;

/** Saves a file in the app's cache and hands it on: to a viewer on Android if there is one, or to the share sheet. */
export async function openFile(
  { id, filename, contentType }: FileDetails,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<void> {
  const file = new File(Paths.cache, FOLDER, id, safeName(filename));
  file.create({ intermediates: true, overwrite: true });
  file.write(bytes);
  if (Platform.OS === 'android') {
    const intent = { data: file.contentUri, type: contentType, flags: FLAG_GRANT_READ_URI_PERMISSION };
    if (await startActivityAsync('android.intent.action.VIEW', intent).catch(() => false)) return;
  }
  await shareAsync(file.uri, { mimeType: contentType, dialogTitle: filename });
}

/** Deletes the files that have been opened. That cannot be done at once, since another app may still be reading one. */
export async function forgetOpenedFiles(): Promise<void> {
  const folder = new Directory(Paths.cache, FOLDER);
  if (folder.exists) folder.delete();
}

/** The uploader chose the name, so it must not read as a path or an address. Its end tells other apps the type. */
function safeName(filename: string): string {
  const characters = [...filename.replace(/[/\\:*?"<>|#%[\]^`{}]/g, '_')];
  return characters.slice(-MAX_NAME).join('').replace(/^\./, '_');
}
