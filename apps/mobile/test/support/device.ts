// Only native code is replaced. The JavaScript of Expo and React Native runs as it does on a phone.
import { beforeEach, jest } from '@jest/globals';
import { NativeModules } from 'react-native';
import { documents, ExpoDocumentPicker, ExpoIntentLauncher, ExpoSharing } from '../native/documents.ts';
import { FileReaderModule, files, sendRequest } from '../native/files.ts';
import { ExpoFetchModule, http } from '../native/http.ts';
import { ExpoSecureStore, keychain } from '../native/keychain.ts';
import { ExpoNetwork, reportNetwork } from '../native/network.ts';
import { sockets, WebSocketModule } from '../native/sockets.ts';
import { databases, ExpoSQLite } from '../native/sqlite.ts';

const EXPO_MODULES = {
  'expo/src/winter/fetch/ExpoFetchModule': { ExpoFetchModule },
  'expo-document-picker/build/ExpoDocumentPicker': { default: ExpoDocumentPicker },
  'expo-intent-launcher/build/ExpoIntentLauncher': { default: ExpoIntentLauncher },
  'expo-network/build/ExpoNetwork': { default: ExpoNetwork },
  'expo-secure-store/build/ExpoSecureStore': { default: ExpoSecureStore },
  'expo-sharing/build/SharingNativeModule': { default: ExpoSharing },
  'expo-sqlite/build/ExpoSQLite': { default: ExpoSQLite },
};
for (const [path, exported] of Object.entries(EXPO_MODULES)) {
  // By the file's path, since a package's `exports` may hide it.
  jest.doMock(`../../node_modules/${path}`, () => ({ __esModule: true, ...exported }));
}

// There is no development server for the database's inspector to connect to.
jest.doMock('../../node_modules/expo-sqlite/build/SQLiteDevToolsClient', () => ({
  registerDatabaseForDevToolsAsync() {},
}));

function clearCookies(done: (hadAny: boolean) => void): void {
  const hadAny = http.cookie !== undefined;
  http.cookie = undefined;
  done(hadAny);
}

Object.assign(NativeModules.WebSocketModule, WebSocketModule);
Object.assign(NativeModules.Networking, { sendRequest, clearCookies });
Object.assign(NativeModules, { FileReaderModule, DeviceEventManager: { invokeDefaultBackPressHandler: jest.fn() } });

// The preset leaves Node's own in their place, which take and refuse other things.
const GLOBALS = {
  Blob: 'Blob/Blob',
  FileReader: 'Blob/FileReader',
  FormData: 'Network/FormData',
  WebSocket: 'WebSocket/WebSocket',
  XMLHttpRequest: 'Network/XMLHttpRequest',
};
for (const [name, path] of Object.entries(GLOBALS))
  globalThis[name] = require(`react-native/Libraries/${path}`).default;
globalThis.Response = require(require.resolve('whatwg-fetch', { paths: [require.resolve('react-native')] })).Response;
jest.requireActual('expo/src/winter/FormData').installFormDataPatch(FormData);

beforeEach(() => {
  for (const database of databases.values()) database.close();
  for (const stored of [databases, files, keychain, sockets]) stored.clear();
  Object.assign(http, { server: undefined, sent: [], cookie: undefined });
  Object.assign(documents, { picked: undefined, hasViewer: true, opened: [] });
  // The file system is the one in memory that `expo-file-system` brings for tests.
  require('../../node_modules/expo-file-system/mocks/FileSystem').__resetMockFileSystem();
  reportNetwork(true);
});
