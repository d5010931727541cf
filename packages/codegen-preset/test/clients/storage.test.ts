import { describe, expect, test } from 'vitest';
import { OFFLINE_TARGETS } from '../support/drivers.ts';
import { add, offlineWorld, rows, statuses, taskWorld } from '../support/tasks.ts';
import { settle } from '../support/world.ts';

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test("one user's data and queue never reach the next, and signing out removes them", async () => {
    const { net, state, storage, start } = await taskWorld(target);
    state.tasks.push({ id: '1', title: 'secret' });
    const ada = start({ user: 'ada' });
    await ada.query('Tasks');
    net.offline = true;
    await add(ada, 'tmp1', 'private');
    await ada.close();

    net.offline = false;
    for (const user of ['ad', 'ada/cache', undefined]) {
      const other = start({ user });
      expect((await other.query('Tasks', {}, 'cache-only')).data ?? undefined).toBeUndefined();
      expect(other.outbox.list()).toEqual([]);
    }
    await settle();
    expect(state.log).toEqual([]);

    net.offline = true;
    const again = start({ user: 'ada' });
    expect(rows(await again.query('Tasks'))).toEqual(['1 secret', 'tmp1 private']);
    await again.close({ forget: true });
    await settle();
    expect(JSON.stringify(await storage.read(''))).not.toMatch(/secret|private/);
  });

  test('an edit that cannot be stored is refused and reported, but a cache that cannot be does not stop one', async () => {
    const { state, storage, start, problems } = await taskWorld(target);
    let refused = 'outbox/';
    const write = (changes) =>
      changes.some(([key, value]) => key.includes(refused) && value)
        ? Promise.reject(new Error('Disk full'))
        : storage.write(changes);
    const client = start({ storage: { ...storage, write } });
    const list = client.watch('Tasks');
    await settle();
    expect((await add(client, 'tmp1', 'a')).error.message).toContain('could not be stored');
    await settle();
    expect({ log: state.log, rows: rows(list), statuses: statuses(client) }).toEqual({
      log: [],
      rows: [],
      statuses: [],
    });
    expect(problems).toContainEqual(expect.objectContaining({ kind: 'storage', cause: new Error('Disk full') }));

    refused = 'cache/';
    await add(client, 'tmp2', 'b');
    await add(client, 'tmp3', 'c');
    expect(state.log).toEqual(['b', 'c']);
  });

  test.each([
    ['damaged', 'cache/', '{"broken'],
    ['outdated', 'meta/', 'some-other-format'],
  ])('when %s, a cache is dropped and refetched, and the outbox never is', async (_what, section, text) => {
    const { client, net, state, storage, start, problems } = await offlineWorld(target);
    await add(client, 'tmp1', 'kept');
    await client.close();
    const stored = await storage.read('');
    await storage.write([
      ...stored.filter(([key]) => key.includes(section)).map(([key]) => [key, text]),
      ['/outbox/later', '{"version":2}'],
    ]);

    state.tasks.push({ id: '1', title: 'fresh' });
    net.offline = false;
    const list = start().watch('Tasks');
    await settle(200);
    expect(rows(list)).toEqual(['1 fresh', '78 kept']);
    expect(problems.map(({ kind }) => kind)).toEqual(['damaged', 'damaged']);
    expect(await storage.read('/outbox/later')).toHaveLength(1);
  });
});
