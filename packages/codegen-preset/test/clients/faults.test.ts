import { describe, expect, test, vi } from 'vitest';
import { drive, OFFLINE_TARGETS, TARGETS } from '../support/drivers.ts';
import { add, offlineWorld, rows, taskWorld } from '../support/tasks.ts';
import { settle } from '../support/world.ts';

const DAYS = {
  schema: `scalar Day type Trip { id: ID! days: [Day!]! }
    type Query { trip(from: Day): Trip! } type Mutation { plan(from: Day): Trip! @offline }`,
  documents: `query Trip($from: Day) { trip(from: $from) { days } }
    mutation Plan($from: Day) { plan(from: $from) { days } }`,
  files: {
    'day.ts': `export const day = {
      parse(text: string) { if (text === 'never') throw new Error('Not a day.'); return new Date(text); },
      serialize: (date: Date) => date.toISOString(),
    };`,
  },
  config: { scalars: { Day: { type: 'Date', codec: './day#day' } } },
};

test.each(TARGETS)('%s takes null for an "errors" or a "path" that is left out', async (target) => {
  const { start } = await drive(target, {
    schema: `type Query { a: Int @cache(ttl: 9) b: Int } type Mutation { set: Int @offline @invalidates(all: true) }`,
    documents: 'query A { a } query B { b } mutation Set { set }',
  });
  const answers = {
    A: { data: { a: 1 }, errors: null },
    B: { data: { b: null }, errors: [{ message: 'No b.', path: null }] },
    Set: { data: { set: 2 }, errors: null },
  };
  const client = start({ fetch: async (_url, { body }) => Response.json(answers[JSON.parse(body).operationName]) });
  expect(await client.query('A')).toMatchObject({ data: { a: 1 }, error: undefined });
  expect((await client.query('B')).error.message).toContain('No b.');
  expect(await client.mutate('Set')).toMatchObject({ data: { set: 2 }, error: undefined });
});

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test('a value that its codec refuses fails the results that hold it, until the server mends it', async () => {
    let days = ['never'];
    const trip = () => ({ id: '1', days });
    const { client } = await drive(target, { ...DAYS, resolvers: { Query: { trip }, Mutation: { plan: trip } } });
    const screen = client.watch('Trip');
    await settle();
    for (const { error } of [screen.last, await client.query('Trip'), await client.mutate('Plan')])
      expect(error.message).toContain('Not a day.');
    expect(client.outbox.list()).toEqual([]);

    days = ['2030-01-02'];
    await client.mutate('Plan');
    expect(screen.data.trip.days).toEqual([new Date('2030-01-02')]);
  });

  test('a variable that its codec refuses is reported to the caller, also before the storage has been read', async () => {
    const { client } = await drive(target, DAYS);
    expect(() => client.watch('Trip', { from: 'text' })).toThrow('toISOString');
    const failure = await client.mutate('Plan', { from: 'text' }).then(
      ({ error }) => error,
      (thrown) => thrown,
    );
    expect(failure.message).toContain('toISOString');
  });

  test('an onProblem that throws does not stop the storage', async () => {
    const { state, storage, start } = await taskWorld(target);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const write = vi.fn(storage.write);
    const client = start({ storage: { ...storage, write }, onProblem: () => expect.unreachable() });
    await settle();
    write.mockRejectedValue(new Error('Disk full'));
    await add(client, 'tmp1', 'refused');
    write.mockImplementation(storage.write);
    await add(client, 'tmp2', 'kept');
    expect(state.log).toEqual(['kept']);
    expect(warn).toHaveBeenCalled();
    warn.mockRestore();
  });

  test('a client that is closed already can still forget its user', async () => {
    const { client, storage, list } = await offlineWorld(target);
    await add(client, 'tmp1', 'private');
    expect(rows(list)).toEqual(['tmp1 private']);
    await client.close();
    await client.close({ forget: true });
    expect(await storage.read('')).toEqual([]);
  });
});
