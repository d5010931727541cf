import { describe, expect, test } from 'vitest';
import { OFFLINE_TARGETS } from '../support/drivers.ts';
import { add, offlineWorld, rename, rows, statuses } from '../support/tasks.ts';
import { gate } from '../support/transports.ts';
import { settle } from '../support/world.ts';

const failure = (status, extensions, headers) => () =>
  Response.json({ errors: [{ message: 'Not now.', extensions }] }, { status, headers });
const page = (status, headers) => () => new Response('<h1>Not now.</h1>', { status, headers });

/** Three entries are queued, and then the first attempts meet `answer` in place of the server. */
async function meeting(target, answer, options) {
  const made = await offlineWorld(target);
  for (const title of ['a', 'b', 'c']) await add(made.client, `tmp-${title}`, title);
  await made.client.close();
  made.net.offline = false;
  const between = { answer, attempts: 0 };
  const fetch = async (url, init) => {
    if (!between.answer || !init.body.includes('mutation Add')) return made.base.fetch(url, init);
    between.attempts++;
    return between.answer();
  };
  const client = made.start({ fetch, ...options?.(made) });
  await settle(100);
  return { ...made, client, between };
}

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test.each([
    ['a 401 with a code of its own', failure(401, { code: 'JWT_STALE' }), true],
    ['TOKEN_EXPIRED with status 200', failure(200, { code: 'TOKEN_EXPIRED' }), true],
    ["Spring's UNAUTHORIZED", failure(200, { classification: 'UNAUTHORIZED' }), true],
    ['a 429 with a code of its own', failure(429, { code: 'SLOW_DOWN' }), false],
    ['a 503', failure(503, { code: 'SERVICE_UNAVAILABLE' }), false],
    ["DGS's errorType", failure(200, { errorType: 'UNAVAILABLE' }), false],
    ["a firewall's 403", page(403), false],
    ["a proxy's 404", page(404), false],
    ["a proxy's 500", page(500), false],
  ])('%s only delays the queue', async (_name, answer, paused) => {
    const { client, between, clock, state } = await meeting(target, answer);
    for (let i = 0; i < 6; i++) await clock.advance(30);
    expect([statuses(client), client.outbox.state.paused]).toEqual([Array(3).fill('pending'), paused]);
    between.answer = undefined;
    await client.outbox.retry();
    await settle(150);
    expect(state.log).toEqual(['a', 'b', 'c']);
  });

  test("another server's own verdict rejects, unless a link says what it means", async () => {
    const answer = failure(200, { code: 'MAINTENANCE' });
    expect(statuses((await meeting(target, answer)).client)).toEqual(Array(3).fill('rejected'));
    const classify = async (request, next) => ({
      errors: (await next(request)).errors.map((error) => ({ ...error, extensions: { code: 'UNAVAILABLE' } })),
    });
    const { client } = await meeting(target, answer, () => ({ links: [classify] }));
    expect(statuses(client)).toEqual(Array(3).fill('pending'));
  });

  test.each([
    ['seconds', failure(429, { code: 'THROTTLED' }, { 'retry-after': '60' })],
    ['a date', page(503, { date: 'Tue, 01 Jan 2030 00:00:00 GMT', 'retry-after': 'Tue, 01 Jan 2030 00:01:00 GMT' })],
    ['an extension', failure(200, { code: 'RATE_LIMITED', retryAfter: 60 })],
  ])('Retry-After in %s is kept, though other requests get through', async (_name, answer) => {
    const { client, between, clock, state } = await meeting(target, answer);
    between.answer = undefined;
    await client.query('Tasks', {}, 'network-only');
    expect((await client.mutate('SignIn', { password: 'a' })).error.message).toContain('an earlier change is waiting');
    await clock.advance(59);
    expect(state.log).toEqual([]);
    await clock.advance(1);
    await settle(100);
    expect(state.log).toEqual(['a', 'b', 'c']);
  });

  test('attempts that a burst of network events has brought forward do not use up an entry', async () => {
    const { client, between, clock } = await meeting(target, failure(500, { code: 'INTERNAL' }));
    for (let i = 0; i < 8; i++) {
      client.reconnect();
      await clock.advance(0.26);
    }
    expect([between.attempts, statuses(client)[0]]).toEqual([9, 'pending']);
    for (let i = 0; i < 4; i++) await clock.advance(30);
    expect(statuses(client)[0]).toBe('rejected');
  });

  describe('a mutation without @offline', () => {
    const mutations = (net) => net.names().filter((name) => name !== 'Tasks');

    test('goes after the entries that are pending, and fails unsent if they cannot go', async () => {
      const { client, net } = await offlineWorld(target);
      await add(client, 'tmp1', 'a');
      await rename(client, 'tmp1', 'draft');
      Object.assign(net, { offline: false, lose: 1 });
      expect((await client.mutate('SignIn', { password: 'a' })).error).toBeDefined();
      expect(mutations(net)).toEqual(['Add']);
      expect((await client.mutate('SignIn', { password: 'a' })).error).toBeUndefined();
      expect(mutations(net)).toEqual(['Add', 'Add', 'Rename', 'SignIn']);
    });

    test('gets past a queue that is paused', async () => {
      const { client } = await meeting(target, failure(401, { code: 'UNAUTHENTICATED' }));
      expect((await client.mutate('SignIn', { password: 'a' })).error).toBeUndefined();
      expect(statuses(client)).toEqual(Array(3).fill('pending'));
    });

    test('gets past an entry that a link is holding for it', async () => {
      const signedIn = gate();
      const links = ({ generated }) => ({ links: [generated.authLink({ refresh: () => signedIn })] });
      const { client, between, state } = await meeting(target, failure(401, { code: 'UNAUTHENTICATED' }), links);
      expect((await client.mutate('SignIn', { password: 'a' })).error).toBeUndefined();
      between.answer = undefined;
      await settle(150, signedIn.open());
      expect(state.log).toEqual(['a', 'b', 'c']);
    });

    test('times out behind an entry that never ends', async () => {
      const { client, clock, net } = await meeting(target, undefined, () => ({ links: [() => gate()] }));
      const result = client.mutate('SignIn', { password: 'a' });
      await clock.advance(30);
      expect([(await result).error.message, net.requests]).toEqual([expect.stringContaining('30000 ms'), []]);
    });
  });

  test('an edit to a creation that was cancelled is held, and its id is never sent', async () => {
    const { client, net, generated, comeBack, list, start } = await offlineWorld(target);
    const id = generated.temporaryId();
    await add(client, id, 'a');
    await client.outbox.cancel(client.outbox.list()[0].id);
    await rename(client, id, 'b');
    await comeBack();
    expect(rows(list)).toEqual([]);
    await client.close();
    const second = start();
    const restarted = second.watch('Tasks');
    await second.query('Task', { id });
    await second.outbox.retry(second.outbox.list()[0].id);
    await settle();
    expect(second.outbox.list()).toMatchObject([{ status: 'rejected', error: { code: 'NOT_FOUND' } }]);
    expect([rows(restarted), JSON.stringify(net.requests).includes(id)]).toEqual([[], false]);
  });
});
