import { test as base, expect } from '@playwright/test';
import { signUp } from '../support/api.ts';
import { hold, untilWaiting } from '../support/locks.ts';
import { startPgBouncer } from '../support/pgbouncer.ts';
import { startPostgres } from '../support/postgres.ts';
import { PRODUCTION, startServer } from '../support/server.ts';

const CREATE = 'mutation { createProject(input: { name: "Garden" }) { id } }';
const TIMEOUTS = `current_setting('statement_timeout') || ' ' || current_setting('idle_in_transaction_session_timeout')`;
const ROUTES = {
  'with no pooler': undefined,
  'behind a default PgBouncer': {},
  'behind transaction pooling': { pool_mode: 'transaction' },
  'behind transaction pooling over one connection': { pool_mode: 'transaction', default_pool_size: '1' },
  'behind a PgBouncer that ignores the time-outs': {
    pool_mode: 'transaction',
    ignore_startup_parameters: 'statement_timeout,idle_in_transaction_session_timeout',
  },
};

/** `keep` waits for a part to start, and removes it when the test ends. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  async keep({}, use) {
    const parts = [];
    await use(async (starting) => {
      parts.unshift(await starting);
      return parts[0];
    });
    for (const part of parts) await part.remove();
  },
});

/** Makes each project's name tell the time-outs of the statement that reads it. */
const revealTimeouts = (postgres) =>
  postgres.query(`
    alter table projects rename to stored_projects;
    create view projects as select id, created_at, description, status, ${TIMEOUTS} as name from stored_projects`);
const readTimeouts = async (account, id) => [
  (await account.get(`{ project(id: "${id}") { name } }`)).name,
  (await account.get(`mutation { updateProject(id: "${id}", patch: { description: "Green" }) { name } }`)).name,
];

for (const [route, settings] of Object.entries(ROUTES)) {
  test(`${route}, instances migrate in turn, serve, and keep their time-outs`, async ({ keep }) => {
    const postgres = await keep(startPostgres());
    const { url: DATABASE_URL } = settings ? await keep(startPgBouncer(postgres, settings)) : postgres;
    // As an instance of release 0.1.0 holds it.
    const finishMigrating = await hold(postgres, "select pg_advisory_lock(hashtext('tracker migrations'))");
    const starting = Promise.all([1, 2].map(() => keep(startServer({ ...PRODUCTION, DATABASE_URL }))));
    await untilWaiting(postgres, Number(settings?.default_pool_size ?? 2));
    await finishMigrating();
    const [a, b] = await starting;
    expect(await postgres.query("select from pg_locks where locktype = 'advisory'")).toEqual([]);
    expect((await fetch(`${a.url}/readyz`)).status).toBe(200);

    const ada = await signUp(a.url, 'Ada');
    const answers = await Promise.all(
      [a, b].map(({ url }) => ada.at(url).send(CREATE, {}, { 'idempotency-key': 'k' })),
    );
    const projects = await ada.get('{ projects { id } }');
    expect(answers).toEqual(Array(2).fill({ data: { createProject: projects[0] } }));
    expect(projects).toHaveLength(1);

    await revealTimeouts(postgres);
    expect(await readTimeouts(ada, projects[0].id)).toEqual(['30s 30s', '30s 30s']);

    // A statement that fails leaves its connection fit for the next.
    await postgres.query('alter view projects rename to away');
    expect((await ada.send('{ projects { id } }')).errors[0].extensions.code).toBe('INTERNAL');
    await postgres.query('alter view away rename to projects');
    expect(await ada.get('{ projects { id } }')).toEqual(projects);
  });
}

test("behind PgBouncer, a role's own time-outs are left as they are", async ({ keep }) => {
  const postgres = await keep(startPostgres());
  await postgres.query(`
    alter role tracker set statement_timeout = '20s';
    alter role tracker set idle_in_transaction_session_timeout = '25s'`);
  const { url: DATABASE_URL } = await keep(startPgBouncer(postgres, { pool_mode: 'transaction' }));
  const ada = await signUp((await keep(startServer({ ...PRODUCTION, DATABASE_URL }))).url, 'Ada');
  const id = await ada.createProject();
  await revealTimeouts(postgres);
  expect(await readTimeouts(ada, id)).toEqual(['20s 25s', '20s 25s']);
});
