import { expect, test } from '@playwright/test';
import { post } from '../support/api.ts';
import { hold, untilWaiting } from '../support/locks.ts';
import { startPostgres } from '../support/postgres.ts';
import { startProgram } from '../support/program.ts';

let postgres;
let ledger;
test.beforeAll(async () => {
  postgres = await startPostgres();
  await postgres.query(`
    create table keys (key text primary key, fingerprint text not null, answer text not null);
    create sequence runs`);
  ledger = await startProgram('ledger', { 'drizzle-orm': 'apps/server' }, { DATABASE_URL: postgres.url });
});
test.beforeEach(() => postgres.query('truncate keys; alter sequence runs restart'));
test.afterAll(async () => {
  await ledger?.remove();
  await postgres?.remove();
});

const run = (add) => ({ data: { add } });
const runs = async () => (await postgres.query('select last_value::int from runs'))[0].last_value;
const recorded = async () => (await postgres.query('select answer from keys')).map(({ answer }) => JSON.parse(answer));

for (const isolation of ['read committed', 'repeatable read', 'serializable']) {
  /** Each request has begun its transaction, in this order, before the first resolver ends. */
  async function together(...requests) {
    const open = await hold(postgres, 'select pg_advisory_xact_lock(1)');
    const answers = [];
    for (const { query = 'mutation { add }', key = 'k', ...headers } of requests) {
      answers.push(post(ledger.url, { query }, { isolation, 'idempotency-key': key, ...headers }));
      await untilWaiting(postgres, answers.length);
    }
    await open();
    return Promise.all(answers);
  }

  test.describe(`under ${isolation}`, () => {
    for (const store of ['current', 'released']) {
      test(`repeats that wait for a ${store} instance get its answer, and do not run`, async () => {
        expect(await together({ store }, {}, {})).toEqual([run(1), run(1), run(1)]);
        expect([await runs(), await recorded()]).toEqual([1, [run(1)]]);
      });
    }

    test('another request that waits for the same key is a conflict', async () => {
      const answers = await together({}, { query: 'mutation { other: add }' });
      expect(answers).toMatchObject([run(1), { errors: [{ extensions: { code: 'CONFLICT' } }] }]);
      expect(await runs()).toBe(1);
    });

    test('requests that are refused together all get the refusal that is recorded', async () => {
      const answers = await together(...Array(3).fill({ query: 'mutation { add(refuse: true) }' }));
      const [refusal] = await recorded();
      expect(refusal).toMatchObject({ errors: [{ extensions: { code: 'FORBIDDEN' } }] });
      expect(answers).toEqual([refusal, refusal, refusal]);
    });

    test('different keys do not fail each other', async () => {
      expect(await together({ key: 'a' }, { key: 'b' }, { key: 'c' })).toEqual([run(1), run(2), run(3)]);
    });

    test('a store that does not save leaves no record', async () => {
      expect(await together({ store: 'forgetful' }, { store: 'forgetful' })).toEqual([run(1), run(2)]);
      expect(await recorded()).toEqual([]);
    });
  });
}
