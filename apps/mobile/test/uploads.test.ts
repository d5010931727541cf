// The app uploads in only one of the ways that the client takes, so these run a client generated for the purpose.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { Platform } from 'react-native';
import { files } from './native/files.ts';
import { http } from './native/http.ts';

const FOLDER = join(__dirname, '../.tmp', `uploads-${Platform.OS}`);
const PROJECT = {
  'schema.graphql': 'scalar Upload type Query { ok: Boolean } type Mutation { attach(file: Upload!): Boolean! }',
  'attach.graphql': 'mutation Attach($file: Upload!) { attach(file: $file) }',
};
const NOTE = { uri: 'content://documents/7', name: 'note.txt', type: 'text/plain' };

let generated;

beforeAll(() => {
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, text] of Object.entries(PROJECT)) writeFileSync(join(FOLDER, name), text);
  const command = join(__dirname, '../node_modules/@graphloom/codegen-preset/bin/graphloom.js');
  const args = 'generate --schema schema.graphql --documents attach.graphql --target mobile --out client';
  execFileSync(process.execPath, [command, ...args.split(' ')], { cwd: FOLDER });
  generated = require(join(FOLDER, 'client/index.ts'));
});
afterAll(() => rmSync(FOLDER, { recursive: true }));
beforeEach(() => {
  http.server = async () => ({ json: { data: { attach: true } } });
});

async function attach(file: object, options = {}) {
  const client = generated.createClient({ url: 'http://127.0.0.1/graphql', ...options });
  const result = await client.mutate(generated.AttachDocument, { file });
  const { online } = client.outbox.state;
  await client.close();
  return { ...result, online };
}

test.each([
  ['its address', NOTE],
  ['an object that gives its bytes', { ...NOTE, uri: 'file:///unread', bytes: async () => Buffer.from('Sow beans') }],
])("Expo's fetch sends a file that is given by %s", async (_how, file) => {
  files.set(NOTE.uri, 'Sow beans');
  expect(await attach(file)).toMatchObject({ data: { attach: true }, error: undefined });
  expect(http.sent[0].body).toContain('name="0"; filename="note.txt"\r\ncontent-type: text/plain\r\n\r\nSow beans\r\n');
});

test("React Native's own fetch gets just the address, and leaves the reading to native code", async () => {
  let parts;
  async function fetch(_url, { body }) {
    parts = body.getParts();
    return new Response('{"data":{"attach":true}}');
  }
  expect((await attach(NOTE, { fetch })).data).toEqual({ attach: true });
  expect(parts[2]).toEqual({ ...NOTE, fieldName: '0', headers: expect.any(Object) });
});

test.each([
  ['is gone', NOTE],
  ['fails to give its bytes', { ...NOTE, bytes: () => Promise.reject(new Error('Locked.')) }],
  ['is no file', { path: '/note.txt' }],
])('a file that %s is an error that says what to pass, and the client stays online', async (_what, file) => {
  const { error, online } = await attach(file);
  expect([error.kind, online, http.sent]).toEqual(['storage', true, []]);
  expect(error.message).toMatch(/variables\.file.*\{ uri, name, type \}/);
});

test('an upload without a network is a failure of the network', async () => {
  files.set(NOTE.uri, 'Sow beans');
  http.server = undefined;
  expect(await attach(NOTE)).toMatchObject({ error: { kind: 'network' }, online: false });
});
