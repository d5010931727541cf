import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { BIDS } from '../support/bids.ts';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { TRANSPORTS } from '../support/transports.ts';

const persisted = (sha256Hash) => ({ extensions: { persistedQuery: { version: 1, sha256Hash } } });

describe.each(Object.entries(TRANSPORTS))('persisted operations over %s', (name, ask) => {
  const query = name === 'HTTP' ? 'query Ok{ok}' : 'subscription Bids{bid{cents}}';
  const hash = createHash('sha256').update(query).digest('hex');
  const start = async (options) => serve(await project(BIDS).load('server'), { mocks: true, ...options });

  test('a trusted id works, and so does text from an older client', async () => {
    const server = await start({ trustedDocuments: [{ other: '{ok}' }, { [hash]: query }] });
    const answer = await ask(server, persisted(hash));
    expect(answer).toEqual({ data: expect.anything() });
    expect(await ask(server, { query })).toEqual(answer);
  });

  test('with enforcement, only a trusted id works', async () => {
    const server = await start({ trustedDocuments: { [hash]: query }, enforceTrustedDocuments: true });
    const other = '{ok}';
    const otherHash = createHash('sha256').update(other).digest('hex');
    const codeOf = async (body) => (await ask(server, body)).errors?.[0].extensions.code;
    expect(await codeOf(persisted(hash))).toBeUndefined();
    expect(await codeOf({ query })).toBe('FORBIDDEN');
    expect(await codeOf({ query: other, ...persisted(otherHash) })).toBe('FORBIDDEN');
    expect(await codeOf(persisted(otherHash))).toBe('NOT_FOUND');
    expect(await codeOf(persisted('constructor'))).toBe('NOT_FOUND');
    expect(await ask(server, { query: other, ...persisted(hash) })).toEqual(await ask(server, persisted(hash)));
  });

  test('an automatic id is learnt from its text, if the two match', async () => {
    const server = await start();
    expect((await ask(server, persisted(hash))).errors[0].message).toBe('PersistedQueryNotFound');
    const headers = { accept: 'application/graphql-response+json' };
    expect(
      (await server.app.inject({ method: 'POST', url: '/graphql', headers, body: persisted(hash) })).statusCode,
    ).toBe(200);
    expect((await ask(server, { query: '{ok}', ...persisted(hash) })).errors[0].extensions.code).toBe('BAD_REQUEST');
    const answer = await ask(server, { query, ...persisted(hash) });
    expect(await ask(server, persisted(hash))).toEqual(answer);
  });
});

test('the cache of automatic ids is bounded', async () => {
  const server = await serve(await project(BIDS).load('server'), { mocks: true });
  const hashes = [];
  for (let i = 0; i < 10; i++) {
    const query = `{ok} #${String(i).repeat(500_000)}`;
    hashes.push(createHash('sha256').update(query).digest('hex'));
    await server.send({ query, ...persisted(hashes[i]) });
  }
  expect(await TRANSPORTS.HTTP(server, persisted(hashes[0]))).toHaveProperty('errors');
  expect(await TRANSPORTS.HTTP(server, persisted(hashes[9]))).toHaveProperty('data');
});
