import { once } from 'node:events';
import { request } from 'node:http';
import { PassThrough } from 'node:stream';
import { json, text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { gate } from '../support/transports.ts';

const SCHEMA = 'scalar Upload type Query { ok: Int } type Mutation { send(files: [Upload!]!): [String!] }';
const query = 'mutation ($files: [Upload!]!) { send(files: $files) }';

async function readBackwards(_parent, { files }) {
  const read = [];
  for (const { filename, mimetype, createReadStream } of (await Promise.all(files)).reverse()) {
    read.push(`${filename} ${mimetype} ${await text(createReadStream())}`);
  }
  return read;
}

async function start(send = readBackwards, limits = {}) {
  const services = { app: { Query: { ok: () => 1 }, Mutation: { send } } };
  const server = await serve(await project(SCHEMA).load('server'), { services, limits });
  async function upload(files, { map, operations } = {}) {
    const body = new FormData();
    body.set('operations', operations ?? JSON.stringify({ query, variables: { files: files.map(() => null) } }));
    body.set('map', JSON.stringify(map ?? Object.fromEntries(files.map((_, i) => [i, [`variables.files.${i}`]]))));
    for (const [i, file] of files.entries()) if (file) body.set(String(i), file);
    return (await fetch(server.url, { method: 'POST', body })).json();
  }
  return { ...server, upload };
}

const file = (content, name = 'a.txt') => new File([content], name, { type: 'text/plain' });

test('files arrive whole, under their names, in whatever order they are read', async () => {
  const { upload } = await start();
  const big = 'x'.repeat(3 * 2 ** 20);
  expect(await upload([file(big), file('two', 'née.txt')])).toEqual({
    data: { send: ['née.txt text/plain two', `a.txt text/plain ${big}`] },
  });
});

test.each([
  ['say "hi".txt', 'say "hi".txt'],
  ['"; name="map', '"; name="map'],
  ['„née“ "日本" 🌱.txt', '„née“ "日本" 🌱.txt'],
  ['100% a%20b %25 %2F.txt', '100% a%20b %25 %2F.txt'],
  ['two\r\nlines.txt', 'two%0D%0Alines.txt'],
  ['C:\\notes\\"a".txt', '"a".txt'],
  ['../../a.txt', 'a.txt'],
])('a file that FormData sends as %j is named %j', async (sent, name) => {
  const { upload } = await start();
  expect(await upload([file('x', sent)])).toEqual({ data: { send: [`${name} text/plain x`] } });
});

test.each([
  String.raw`name="a\"b"; filename="say \"hi\".txt"`,
  'name="a%22b"; filename="say %22hi%22.txt"',
  `name="a%22b"; filename*=UTF-8''say%20%22hi%22.txt`,
])('quotes are read in the part %s', async (parameters) => {
  const { url } = await start();
  const parts = [
    ['name="operations"', JSON.stringify({ query, variables: { files: [null] } })],
    ['name="map"', JSON.stringify({ 'a"b': ['variables.files.0'] })],
    [parameters, 'x'],
  ].map(([head, content]) => `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`);
  const headers = { 'content-type': 'multipart/form-data; boundary=b' };
  const response = await fetch(url, { method: 'POST', headers, body: `${parts.join('')}--b--\r\n` });
  expect(await response.json()).toEqual({ data: { send: ['say "hi".txt text/plain x'] } });
});

test('a resolver reads a file while the client is still sending it', async () => {
  const started = gate();
  const { url } = await start(async (_parent, { files }) => {
    const chunks = [];
    for await (const chunk of (await files[0]).createReadStream()) started.open(chunks.push(String(chunk)));
    return [chunks.join('')];
  });
  const part = (name, more = '') => `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;
  const call = request(url, { method: 'POST', headers: { 'content-type': 'multipart/form-data; boundary=b' } });
  const response = new Promise((resolve) => call.on('response', resolve));
  call.write(`${part('operations')}${JSON.stringify({ query, variables: { files: [null] } })}\r\n`);
  call.write(`${part('map')}{"0":["variables.files.0"]}\r\n${part('0', '; filename="a"')}the first half,`);
  await started;
  call.end(' the second\r\n--b--\r\n');
  expect(await json(await response)).toEqual({ data: { send: ['the first half, the second'] } });
});

test('past a limit, the refusal names it', async () => {
  const { upload } = await start(undefined, { uploadBytes: 10, uploadFiles: 2 });
  expect(await upload([file('x'.repeat(10))])).not.toHaveProperty('errors');
  expect((await upload([file('x'.repeat(2 ** 21))])).errors[0].extensions).toMatchObject({
    code: 'BAD_REQUEST',
    limit: 'uploadBytes',
  });
  expect((await upload([file('a'), file('b'), file('c')])).errors[0].extensions.limit).toBe('uploadFiles');
});

test('a malformed request gets a clear error', async () => {
  const { upload, post } = await start();
  const messageOf = async (answer) => (await answer).errors[0].message;
  expect(await messageOf(upload([undefined]))).toContain('is missing');
  expect(await messageOf(upload([file('a')], { operations: '{' }))).toContain('"operations" is not JSON');
  expect(await messageOf(upload([file('a')], { map: { 0: ['variables.__proto__.x'] } }))).toContain(
    'not a null variable',
  );
  expect(await messageOf(post(query, { files: ['/etc/passwd'] }))).toContain('must be a file');
});

describe('an upload that breaks off', () => {
  const part = (name, more = '') => `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;
  /** Sends as far as the middle of its file. */
  function begin(url) {
    const headers = { 'content-type': 'multipart/form-data; boundary=b', 'idempotency-key': 'k' };
    const call = request(url, { method: 'POST', headers }).on('error', () => {});
    call.write(`${part('operations')}${JSON.stringify({ query, variables: { files: [null] } })}\r\n`);
    call.write(`${part('map')}{"0":["variables.files.0"]}\r\n${part('0', '; filename="a"')}half`);
    return call;
  }
  const answerOf = async (call) => json((await once(call, 'response'))[0]);

  test('fails a resolver that only pipes it, and can be sent again with the same key', async () => {
    const [started, failed] = [gate(), gate()];
    const { url } = await start(async (_parent, { files }) => {
      const { createReadStream } = await files[0];
      createReadStream();
      const copy = createReadStream().pipe(new PassThrough()).on('error', failed.open);
      started.open();
      return [await text(copy)];
    });
    const first = begin(url);
    await started;
    first.destroy();
    await failed;
    expect(await answerOf(begin(url).end(' and half\r\n--b--\r\n'))).toEqual({ data: { send: ['half and half'] } });
  });

  test('in silence is given up after operationMs', async () => {
    const { url } = await start(undefined, { operationMs: 50 });
    const call = begin(url);
    expect((await answerOf(call)).errors[0].extensions).toMatchObject({ code: 'UNAVAILABLE', limit: 'operationMs' });
    call.destroy();
  });
});
