import { DeviceEventEmitter, Platform } from 'react-native';

/** The text of the device's files, by address. */
export const files = new Map<string, string>();

function load(uri: string, responseType: string, id: number): void {
  const text = responseType === 'blob' ? files.get(uri) : undefined;
  if (text !== undefined) {
    DeviceEventEmitter.emit('didReceiveNetworkResponse', [id, 200, {}, uri]);
    DeviceEventEmitter.emit('didReceiveNetworkData', [id, { blobId: uri, offset: 0, size: text.length }]);
  }
  DeviceEventEmitter.emit('didCompleteNetworkResponse', [id, text === undefined ? `Cannot open ${uri}.` : null]);
}

let lastId = 0;

/** The native half of `XMLHttpRequest`, for local files, which it gives only as blobs. */
export const sendRequest = Platform.select<unknown>({
  android: (_method: string, uri: string, id: number, _headers: unknown, _body: unknown, responseType: string) =>
    Promise.resolve().then(() => load(uri, responseType, id)),
  ios({ url, responseType }: { url: string; responseType: string }, started: (id: number) => void) {
    started(++lastId);
    load(url, responseType, lastId);
  },
});

/** The native half of `FileReader`. */
export const FileReaderModule = {
  readAsDataURL: async ({ blobId }: { blobId: string }) =>
    `data:application/octet-stream;base64,${Buffer.from(files.get(blobId) ?? '').toString('base64')}`,
};
