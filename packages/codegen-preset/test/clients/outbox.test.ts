import { describe, expect, test } from 'vitest';
import { OFFLINE_TARGETS } from '../support/drivers.ts';
import { seeded } from '../support/random.ts';
import { add, offlineWorld, rename, rows, statuses, TASKS, taskWorld } from '../support/tasks.ts';
import { gate } from '../support/transports.ts';
import { settle } from '../support/world.ts';

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test('case 22: each entry is sent after the one before it has settled', async () => {
    const { client, net, state, list, start, base } = await offlineWorld(target);
    await add(client, 'tmp1', 'v1');
    await rename(client, 'tmp1', 'v2');
    await rename(client, 'tmp1', 'v3');
    expect(rows(list)).toEqual(['tmp1 v3']);
    await client.close();

    const random = seeded(22);
    let atOnce = 0;
    net.offline = false;
    const second = start({
      async fetch(url, init) {
        const isEdit = Number(init.body.includes('mutation'));
        atOnce += isEdit;
        expect(atOnce).toBeLessThan(2);
        await settle(random.below(20));
        const response = await base.fetch(url, init);
        atOnce -= isEdit;
        return response;
      },
    });
    const again = second.watch('Tasks');
    await settle(300);
    expect(state.log).toEqual(['v1', 'v2', 'v3']);
    expect([...new Set(again.results.flatMap((result) => rows(result) ?? []))]).toEqual(['tmp1 v3', '77 v3']);
    expect(second.outbox.list()).toEqual([]);
  });

  test('case 23: with slow storage and an instant "online", stored entries go once, ahead of new ones', async () => {
    const { client, net, state, storage, start } = await offlineWorld(target);
    await add(client, 'a', 'first');
    await add(client, 'b', 'second');
    await client.close();

    const slow = gate();
    net.offline = false;
    const second = start({ storage: { ...storage, read: (prefix) => slow.then(() => storage.read(prefix)) } });
    second.reconnect();
    const third = add(second, 'c', 'third');
    await settle();
    slow.open();
    expect((await third).data.add.id).toBe('79');
    expect(state.log).toEqual(['first', 'second', 'third']);
    expect(net.names().filter((name) => name === 'Add')).toHaveLength(3);
  });

  test('case 24: the real id is stored with the dequeue, and only where an id stands', async () => {
    const { client, net, state, storage, start } = await offlineWorld(target);
    await add(client, 'tmp1', 'v1');
    await rename(client, 'tmp1', 'tmp1');
    await client.close();

    // The app is killed right after the write that takes Add off the queue.
    let isDead = false;
    const write = async (changes) => {
      if (!isDead) await storage.write(changes);
      isDead ||= changes.some(([key, value]) => key.includes('outbox') && value === null);
      if (isDead) await gate();
    };
    net.offline = false;
    start({ storage: { ...storage, write } }).close = () => {};
    await settle(100);
    expect(state.log).toEqual(['v1']);

    const third = start();
    await settle(100);
    expect(
      net.requests.filter(({ operationName }) => operationName === 'Rename').map(({ variables }) => variables),
    ).toEqual([{ id: '77', title: 'tmp1' }]);
    expect(rows(await third.query('Tasks'))).toEqual(['77 tmp1']);
  });

  test('a screen that still holds a temporary id follows it to the real one', async () => {
    const { client, net, state, comeBack } = await offlineWorld(target);
    await add(client, 'tmp1', 'v1');
    net.offline = false;
    const detail = client.watch('Task', { id: 'tmp1' });
    await settle();
    expect(net.requests).toEqual([]);
    await comeBack();
    expect(detail.data.task).toMatchObject({ id: '77', title: 'v1' });
    await rename(client, 'tmp1', 'v2');
    expect(state.tasks).toEqual([{ id: '77', title: 'v2' }]);
  });

  test('an event that overtakes the answer to its own mutation does not show the new row twice', async () => {
    const { app, client, net, list } = await offlineWorld(target);
    net.offline = false;
    const events = client.subscribe('Added');
    await settle();
    const answer = net.hold();
    const adding = add(client, 'tmp1', 'v1');
    await settle();
    app.graphql.pubsub.publish({ topic: 'added', payload: { added: { id: '77', title: 'v1' } } });
    await settle();
    answer.open();
    await adding;
    await settle();
    expect([...new Set(list.results.map((result) => String(rows(result))))]).toEqual(['', 'tmp1 v1', '77 v1']);
    expect(events.data.added.id).toBe('77');
  });

  test('a lost response is asked for again, with backoff and the same key, and the edit lands once', async () => {
    const { client, net, clock, state, list } = await offlineWorld(target);
    Object.assign(net, { offline: false, lose: 3 });
    expect((await add(client, 'tmp1', 'v1')).queued).toBe(true);
    const sent = [];
    for (const seconds of [0.4, 0.1, 0.9, 0.1, 2])
      sent.push(await clock.advance(seconds).then(() => net.names().filter((name) => name === 'Add').length));
    expect(sent).toEqual([1, 2, 2, 3, 4]);
    expect(new Set(net.requests.slice(0, 4).map(({ headers }) => headers['idempotency-key'])).size).toBe(1);
    expect({ log: state.log, rows: rows(list) }).toEqual({ log: ['v1'], rows: ['77 v1'] });
  });

  test('a rejected entry rolls back and is kept with those that need it, while the rest go on', async () => {
    const { client, state, list, comeBack, start } = await offlineWorld(target);
    await add(client, 'tmp1', 'bad');
    await rename(client, 'tmp1', 'renamed');
    await add(client, 'tmp2', 'good');
    state.refuse = ({ title }) => (title === 'bad' ? 'FORBIDDEN' : undefined);
    await comeBack();
    expect(rows(list)).toEqual(['77 good']);
    await client.close();

    const second = start();
    const again = second.watch('Tasks');
    await settle();
    expect(second.outbox.list()).toMatchObject([
      {
        name: 'Add',
        status: 'rejected',
        variables: { title: 'bad' },
        error: { code: 'FORBIDDEN', message: 'Refused bad.' },
      },
      { name: 'Rename', status: 'blocked' },
    ]);
    state.refuse = () => undefined;
    await second.outbox.retry(second.outbox.list()[0].id);
    await settle(100);
    expect(rows(again)).toEqual(['77 good', '78 renamed']);
  });

  test('cancelling an entry rolls it back, with those that need it', async () => {
    const { client, state, list, comeBack } = await offlineWorld(target);
    const seen = [];
    client.outbox.watch((entries) => seen.push(entries.length));
    await add(client, 'tmp1', 'a');
    await add(client, 'tmp2', 'b');
    await rename(client, 'tmp1', 'c');
    expect(await client.outbox.cancel(client.outbox.list()[0].id)).toBe(true);
    expect(await client.outbox.cancel('unknown')).toBe(false);
    expect(rows(list)).toEqual(['tmp2 b']);
    await comeBack();
    expect(state.log).toEqual(['b']);
    expect(seen.filter((count, i) => count !== seen[i - 1])).toEqual([0, 1, 2, 3, 1, 0]);
  });

  test('an expired sign-in pauses the queue until it is told to go on', async () => {
    const { client, net, clock, state, list, comeBack } = await offlineWorld(target);
    await add(client, 'tmp1', 'a');
    state.refuse = () => 'UNAUTHENTICATED';
    await comeBack();
    expect((await add(client, 'tmp2', 'b')).queued).toBe(true);
    await clock.advance(3600);
    expect(net.names().filter((name) => name === 'Add')).toHaveLength(1);
    expect({ paused: client.outbox.state.paused, rows: rows(list) }).toEqual({
      paused: true,
      rows: ['tmp1 a', 'tmp2 b'],
    });

    state.refuse = () => undefined;
    await client.outbox.retry();
    await settle(100);
    expect(state.log).toEqual(['a', 'b']);
  });

  test('an entry that the server keeps failing on is set aside', async () => {
    const { client, clock, state, comeBack } = await offlineWorld(target);
    await add(client, 'tmp1', 'poison');
    await add(client, 'tmp2', 'fine');
    state.refuse = ({ title }) => (title === 'poison' ? 'INTERNAL' : undefined);
    await comeBack();
    for (let i = 0; i < 5; i++) await clock.advance(30);
    expect({ log: state.log, statuses: statuses(client) }).toEqual({ log: ['fine'], statuses: ['rejected'] });
  });

  test('an entry is still sent after an upgrade has dropped its operation', async () => {
    const { client, storage } = await offlineWorld(target);
    await add(client, 'tmp1', 'v1');
    await rename(client, 'tmp1', 'v2');
    await client.close();

    const upgraded = await taskWorld(target, { documents: TASKS.documents.replace(/mutation.*/s, ''), client: {} });
    const list = upgraded.start({ storage }).watch('Tasks');
    await settle(200);
    expect({ log: upgraded.state.log, rows: rows(list) }).toEqual({ log: ['v1', 'v2'], rows: ['77 v2'] });
  });

  test('a mutation without @offline fails at once, and is never stored', async () => {
    const { client, storage } = await offlineWorld(target);
    expect(await client.mutate('SignIn', { password: 'hunter2' })).toMatchObject({
      error: expect.any(Error),
      queued: false,
    });
    await client.close();
    expect(JSON.stringify(await storage.read(''))).not.toContain('hunter2');
  });
});
