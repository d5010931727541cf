import { ClientError } from '../errors.ts';
import { valueAt, withValueAt } from '../values.ts';
import { bodyOf, type Request } from './link.ts';

/** What may be there of a `Blob`, a `File` from `expo-file-system`, or React Native's `{ uri, name, type }`. */
interface FileLike {
  readonly uri?: string;
  readonly name?: string;
  readonly type?: string;
  readonly size?: number;
  bytes?(): Promise<Uint8Array>;
}

/** The part of an `XMLHttpRequest` that is used here. Node's types have none. */
interface LocalRequest {
  readonly response: Blob;
  open(method: string, uri: string): void;
  send(): void;
}

/** The form for a request that has files. Throws if one of them is nothing that this runtime can send. */
export function multipartOf(request: Request<unknown, unknown>): FormData | undefined {
  const paths = request.files?.filter((path) => typeof valueAt(request.variables, path) === 'object');
  if (!paths?.length) return undefined;
  const variables = paths.reduce((all, path) => withValueAt(all, path, null), request.variables);
  const places = paths.map((path) => [`variables.${path.join('.')}`]);
  const form = new FormData();
  form.append('operations', JSON.stringify(bodyOf({ ...request, variables })));
  form.append('map', JSON.stringify({ ...places }));
  for (const [index, path] of paths.entries()) {
    const file = valueAt(request.variables, path) as FileLike;
    const fail = (cause?: unknown): never => {
      const message = `Cannot read ${places[index]}. Pass a Blob, or on a phone a file's { uri, name, type }.`;
      throw new ClientError('storage', message, { cause });
    };
    const uri = file instanceof Blob ? undefined : file.uri;
    form.append(`${index}`, (uri ? localFile(uri, file, fail) : file) as Blob);
    // A standard form turns what it does not know into text. React Native's takes anything, and may have no `get`.
    const part = (form as { get?(name: string): unknown }).get?.(`${index}`);
    if (typeof part === 'string' || (uri ?? file.size ?? (file as FileLike).bytes) === undefined) fail();
  }
  return form;
}

/** A part for either `fetch` of a phone. React Native's hands the own fields to native code, and Expo's calls `bytes`. */
function localFile(uri: string, file: FileLike, fail: (cause: unknown) => never): FileLike {
  const bytes = (): Promise<Uint8Array> => (async () => file.bytes?.() ?? read(uri))().catch(fail);
  return Object.assign(Object.create({ bytes }), { uri, name: file.name, type: file.type });
}

/** Expo's `fetch` opens neither `content:` addresses nor, on Android, escaped paths. React Native's blobs do. */
async function read(uri: string): Promise<Uint8Array> {
  const request = new (globalThis as unknown as { XMLHttpRequest: new () => LocalRequest }).XMLHttpRequest();
  await new Promise((onload, onerror) => {
    request.open('GET', uri);
    Object.assign(request, { responseType: 'blob', onload, onerror }).send();
  });
  return new Uint8Array(await new Response(request.response).arrayBuffer());
}
