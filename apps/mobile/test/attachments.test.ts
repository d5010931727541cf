import { beforeEach, expect, test } from '@jest/globals';
import { Directory, File, Paths } from 'expo-file-system';
import { screen } from 'expo-router/testing-library';
import { Platform } from 'react-native';
import { documents } from './native/documents.ts';
import { files } from './native/files.ts';
import { http } from './native/http.ts';
import { createApi, USER } from './support/api.ts';
import { enter, launch, signIn, tap } from './support/app.ts';

let api: ReturnType<typeof createApi>;

const saved = (name: string) => new File(Paths.cache, 'attachments', 'a1', name);

/** Picks a file, and gives the copy that the picker has made of it. */
async function attach(name: string) {
  const copy = new File(Paths.cache, 'picked');
  copy.write('Two rows');
  files.set(copy.uri, 'Two rows');
  documents.picked = [{ uri: copy.uri, name, mimeType: 'text/plain' }];
  await tap('Attach files');
  return copy;
}

beforeEach(async () => {
  api = createApi();
  http.server = api.serve;
  await launch();
  await signIn();
  await tap('Garden');
  await tap('Mend the gate');
});

test('a picked file is uploaded, opens in another app, and leaves the device on signing out', async () => {
  await tap('Attach files');
  expect(screen.getByText('No files yet.')).toBeOnTheScreen();
  expect((await attach('plan.txt')).exists).toBe(false);

  await tap('plan.txt');
  const file = saved('plan.txt');
  expect(await file.text()).toBe('Two rows');
  const expected = Platform.select<object>({
    android: { by: 'android.intent.action.VIEW', uri: file.contentUri, flags: 1 },
    ios: { by: 'share sheet', uri: file.uri },
  });
  expect(documents.opened).toEqual([{ ...expected, type: 'text/plain' }]);

  for (const step of ['Back', 'Back', 'Account', 'Sign out']) await tap(step);
  expect(new Directory(Paths.cache, 'attachments').exists).toBe(false);
});

test('a file that no app shows goes to the share sheet, under a name that is no path', async () => {
  documents.hasViewer = false;
  await attach('..');
  await tap('..');
  expect(documents.opened).toMatchObject([{ by: 'share sheet', uri: saved('_.').uri }]);
});

test('a download that finds the sign-in expired goes on after the password', async () => {
  await attach('plan.txt');
  api.tokens.clear();
  await tap('plan.txt');
  expect(documents.opened).toEqual([]);
  await enter('Password', USER.password);
  expect(await saved('plan.txt').text()).toBe('Two rows');
  expect(http.cookie).toBeUndefined();
});

test('a deleted file leaves the list without an event', async () => {
  await attach('plan.txt');
  await tap('Delete plan.txt');
  await tap('Delete');
  expect(screen.getByText('No files yet.')).toBeOnTheScreen();
});

test('an upload without a network says so, and leaves no copy', async () => {
  http.server = undefined;
  expect((await attach('plan.txt')).exists).toBe(false);
  expect(screen.getByText(/“plan.txt” was not attached. The server cannot be reached/)).toBeOnTheScreen();
});
