import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { loggingTo, serve } from '../support/serve.ts';
import { coldAndWarm, gate, RUNS_TO_COMPILE, STREAMS, TRANSPORTS } from '../support/transports.ts';

const SCHEMA = `scalar JSON
  type Row { n: Float text: String json: JSON owner: String pay: Int @auth held: Int }
  type Query { rows(count: Int!): [Row!] endless: [Int] held: Int }
  type Mutation { save: Row } type Subscription { rows: [Row!] }`;

async function start({ row = {}, Row = {}, Query = {}, Mutation = {}, Subscription = {}, ...options } = {}) {
  const lines = [];
  const rows = (_parent, { count }) => Array.from({ length: count }, (_, n) => ({ n, ...row }));
  const services = { app: { Query: { rows, ...Query }, Row, Mutation, Subscription } };
  const all = { services, mocks: true, authorize: () => false, ...options };
  return { lines, ...(await serve(await project(SCHEMA).load('server'), all, loggingTo(lines))) };
}

const refusal = (limit, code = 'BAD_REQUEST') => ({
  data: null,
  errors: [
    { message: expect.stringContaining(`"${limit}"`), extensions: { code, limit, maximum: expect.any(Number) } },
  ],
});

describe.each(Object.entries(TRANSPORTS))('over %s', (_name, ask) => {
  test('an answer that grows past a limit is given up, and the limit is named', async () => {
    function* endless() {
      for (;;) yield 1;
    }
    const server = await start({ row: { text: 'x'.repeat(1_000_000) }, Query: { endless } });
    expect(await ask(server, { query: '{ rows(count: 10000) { text } }' })).toEqual(refusal('answerBytes'));
    expect(await ask(server, { query: '{ endless }' })).toEqual(refusal('answerValues'));
  });
});

test.each([
  ['text', 'plain'],
  ['text', '€"\u0001😀'],
  ['json', { deep: [1.5, 'é', null, {}], at: new Date(0) }],
  ['n', -1e-300 / 3],
])('answerBytes counts the bytes of JSON, on every run alike: %s of %j', async (field, value) => {
  const bytes = Buffer.byteLength(JSON.stringify({ rows: Array(3).fill({ [field]: value }) }));
  const runs = async (answerBytes) => {
    const server = await project(SCHEMA).load('server');
    const services = {
      app: {
        Query: { rows: () => Array(3).fill({ [field]: value }), endless() {}, held() {} },
        Mutation: { save() {} },
        Subscription: { rows() {} },
      },
    };
    const { post } = await serve(server, { services, authorize: () => true, limits: { answerBytes } });
    const answers = await coldAndWarm(post, `{ rows(count: 3) { ${field} } }`, {}, {}, RUNS_TO_COMPILE);
    return [...new Set(answers.map(({ errors }) => errors?.[0].extensions.limit))];
  };
  expect([await runs(bytes - 1), await runs(bytes)]).toEqual([['answerBytes'], [undefined]]);
});

test('answerValues allows exactly its value, and what is given up sends no more batches', async () => {
  const batch = vi.fn((rows) => rows.map(() => 'Ada'));
  const { post } = await start({ limits: { answerValues: 21 }, Row: { owner: { batch } } });
  expect(await post('{ rows(count: 11) { owner } }')).toEqual(refusal('answerValues'));
  expect(batch).not.toHaveBeenCalled();
  expect(await post('{ rows(count: 10) { owner } }')).not.toHaveProperty('errors');
});

test.each(Object.entries(STREAMS))('each event has limits of its own, over %s', async (_name, connect) => {
  async function* rows() {
    yield* [4, 4, 400, 4].map((length) => Array(length).fill({ n: 1 }));
  }
  const client = connect(await start({ limits: { answerValues: 10 }, Subscription: { rows } }));
  const seen = [];
  for await (const { errors } of client.iterate({ query: 'subscription { rows { n } }' }))
    seen.push(errors?.[0].extensions.limit);
  expect(seen).toEqual([undefined, undefined, 'answerValues', undefined]);
});

test('a large answer has to give way while others fill the server, and a small one does not', async () => {
  const [entered, released] = [gate(), gate()];
  const held = { batch: (rows) => entered.open() ?? released.then(() => rows.map(() => 1)) };
  const { post } = await start({ limits: { serverValues: 30_000 }, Row: { held } });
  const first = post('{ rows(count: 20000) { held } }');
  await entered;
  expect(await post('{ rows(count: 20000) { n } }')).toEqual(refusal('serverValues', 'RATE_LIMITED'));
  expect(await post('{ rows(count: 2000) { n } }')).not.toHaveProperty('errors');
  released.open();
  expect((await first).data.rows).toHaveLength(20_000);
  expect(await post('{ rows(count: 20000) { n } }')).not.toHaveProperty('errors');
});

describe('errors', () => {
  test('past the limit are left out, but for the first of each field', async () => {
    const owner = ({ n }) => (n < 40 ? 'Ada' : new Error('Broken'));
    const { post } = await start({ limits: { errors: 5 }, Row: { owner } });
    const { data, errors } = await post('{ rows(count: 50) { pay owner } }');
    expect(data.rows[49]).toEqual({ pay: null, owner: null });
    expect(errors.map(({ extensions }) => extensions.limit ?? extensions.code)).toEqual([
      ...Array(5).fill('FORBIDDEN'),
      'INTERNAL',
      'errors',
    ]);
  });

  test('count in the size of the answer', async () => {
    const { post } = await start({ Row: { owner: () => new Error('x'.repeat(100_000)) } });
    expect(await post('{ rows(count: 900) { owner } }')).toEqual(refusal('answerBytes'));
  });

  test.each([
    ['a batch that throws', { batch: () => Promise.reject(new Error('Down')) }, 1],
    ['a resolver that throws for each parent', { unbatched: async () => Promise.reject(new Error('Down')) }, 1],
    ['errors that all differ', ({ n }) => new Error(`Row ${n} is down`), 11],
  ])('are logged sparingly for %s', async (_name, owner, count) => {
    const mapError = vi.fn();
    const { post, lines } = await start({ Row: { owner }, mapError });
    expect((await post('{ rows(count: 5000) { owner } }')).errors).toHaveLength(1001);
    expect(lines).toHaveLength(count);
    if (owner.batch) expect(mapError).toHaveBeenCalledOnce();
  });
});

describe('when its time is up', () => {
  /** Sends a request, and lets a minute pass once it has reached the resolver. */
  async function overrun(entered, request) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const answer = request();
    await entered;
    vi.advanceTimersByTime(60_001);
    vi.useRealTimers();
    return (await answer).json();
  }
  const inject = (app, query, headers) => () =>
    app.inject({ method: 'POST', url: '/graphql', body: { query }, headers }).then((r) => r);
  const TIMED_OUT = refusal('operationMs', 'UNAVAILABLE');

  test('a query is answered, and starts nothing more', async () => {
    const [entered, released] = [gate(), gate()];
    const owner = vi.fn();
    const rows = () => entered.open() ?? released.then(() => [{}]);
    const { app } = await start({ Query: { rows }, Row: { owner } });
    expect(await overrun(entered, inject(app, '{ rows(count: 1) { owner } }'))).toEqual(TIMED_OUT);
    released.open();
    await tick();
    expect(owner).not.toHaveBeenCalled();
  });

  test('so is one whose context never comes', async () => {
    const entered = gate();
    const { app } = await start({ context: () => entered.open() ?? gate() });
    expect(await overrun(entered, inject(app, '{ held }'))).toEqual({ errors: TIMED_OUT.errors });
  });

  test('a query that never waits is stopped too', async () => {
    let [now, calls] = [0, 0];
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    onTestFinished(() => clock.mockRestore());
    const owner = () => {
      now += 1000;
      return String(++calls);
    };
    const { post } = await start({ Row: { owner } });
    expect(await post('{ rows(count: 50000) { owner } }')).toEqual(TIMED_OUT);
    expect(calls).toBeLessThan(1000);
  });

  test('a mutation is rolled back, but only once its resolver has ended', async () => {
    const [entered, released, ended] = [gate(), gate(), gate()];
    const steps = [];
    const save = async () => {
      entered.open();
      await released;
      steps.push('write');
    };
    const transaction = (_context, run) =>
      run()
        .then(
          () => steps.push('commit'),
          (error) => steps.push('roll back') && Promise.reject(error),
        )
        .finally(ended.open);
    const { app } = await start({ Mutation: { save }, transaction });
    expect(await overrun(entered, inject(app, 'mutation { a: save { n } b: save { n } }'))).toEqual(TIMED_OUT);
    released.open();
    await ended;
    expect(steps).toEqual(['write', 'roll back']);
  });

  test('a mutation without a transaction goes on, and a retry gets its answer', async () => {
    const [entered, released] = [gate(), gate()];
    const save = vi.fn(() => entered.open() ?? released.then(() => ({ n: 7 })));
    const { app } = await start({ Mutation: { save } });
    const request = inject(app, 'mutation { save { n } }', { 'idempotency-key': 'k' });
    expect(await overrun(entered, request)).toEqual(TIMED_OUT);
    released.open();
    expect((await request()).json()).toEqual({ data: { save: { n: 7 } } });
    expect(save).toHaveBeenCalledOnce();
  });
});

test('a mutation whose answer is too large is not run again for the same key', async () => {
  const save = vi.fn(() => ({ text: 'x'.repeat(1000) }));
  const { post } = await start({ Mutation: { save }, limits: { answerBytes: 500 } });
  const answers = await coldAndWarm(post, 'mutation { save { text } }', {}, { 'idempotency-key': 'k' });
  expect(answers).toEqual(Array(3).fill(refusal('answerBytes')));
  expect(save).toHaveBeenCalledOnce();
});
