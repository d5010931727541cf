import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { PASSWORD, SIGN_UP, startTracker } from '../../test/tracker.ts';
import { createTestClient } from '../generated/index.ts';
import { idempotencyRecords } from '../idempotency/idempotency-table.ts';
import { prune } from '../operations/pruning.ts';
import { readSettings } from '../settings.ts';
import { users } from '../users/users-table.ts';
import { sessions } from './sessions-table.ts';

const { app, connection, signUp, withSettings } = await startTracker();
const { db } = connection;
const account = await signUp('Ada');
const SIGN_IN = 'mutation ($input: SignInInput!) { signIn(input: $input) { token expiresAt user { name } } }';
const VIEWER = '{ viewer { name } }';
const OTHER_PORT = 'http://localhost:8081';

const post = (query, variables, headers = {}, to = app) =>
  to.inject({
    method: 'POST',
    url: '/graphql',
    headers: { host: 'localhost:5173', ...headers },
    body: { query, variables },
  });
const signIn = (input = {}, headers = {}, to = app) =>
  post(SIGN_IN, { input: { email: account.email, password: PASSWORD, ...input } }, headers, to);
const viewer = async (headers) => (await post(VIEWER, {}, headers)).json().data.viewer?.name;

test('signing in gives a token and a cookie, and signing out revokes that session alone', async () => {
  const response = await signIn({ email: ` ${account.email.toUpperCase()} ` });
  const { token, expiresAt } = response.json().data.signIn;
  expect(response.cookies).toMatchObject([{ name: 'session', value: token, httpOnly: true, sameSite: 'Lax' }]);
  expect((Date.parse(expiresAt) - Date.now()) / 86_400_000).toBeCloseTo(30, 1);
  const credentials = [{ cookie: `session=${token}` }, { authorization: `Bearer ${token}` }];
  expect(await Promise.all(credentials.map(viewer))).toEqual(['Ada', 'Ada']);

  expect((await post('mutation { signOut }', {}, credentials[0])).cookies).toMatchObject([{ value: '' }]);
  expect(await Promise.all([...credentials, account.headers].map(viewer))).toEqual([undefined, undefined, 'Ada']);
});

test('a wrong password and an unknown address get the same answer', async () => {
  const wrong = await signIn({ password: 'incorrect horse' });
  expect(wrong.json().errors).toMatchObject([{ extensions: { code: 'BAD_REQUEST' } }]);
  expect(wrong.cookies).toEqual([]);
  expect((await signIn({ email: 'nobody@example.com' })).body).toBe(wrong.body);
});

test.each([
  [{ email: account.email.toUpperCase() }, 'CONFLICT', 'email'],
  [{ email: 'a\0@example.com' }, 'BAD_REQUEST', 'email'],
  [{ password: 'short' }, 'BAD_REQUEST', 'password'],
  [{ name: ' ' }, 'BAD_REQUEST', 'name'],
])('refuses a sign-up (%#)', async (change, code, field) => {
  const input = { name: 'Bo', email: 'bo@example.com', password: PASSWORD, ...change };
  expect((await post(SIGN_UP, { input })).json().errors).toMatchObject([{ extensions: { code, field } }]);
});

test('each sign-in of one mutation is judged by its own password, and a wrong one undoes the rest', async () => {
  const as = (email, password) => `(input: { email: "${email}", password: "${password}" }) { user { name } }`;
  const up = `signUp(input: { name: "Cy", email: "cy@example.com", password: "cy's password" }) { token }`;
  const both = `${up} cy: signIn${as('cy@example.com', "cy's password")} ada: signIn`;

  const refused = (await post(`mutation { ${both}${as(account.email, "cy's password")} }`)).json();
  expect(refused).toMatchObject({ data: null, errors: [{ path: ['ada'], extensions: { code: 'BAD_REQUEST' } }] });
  const { data } = (await post(`mutation { ${both}${as(account.email, PASSWORD)} }`)).json();
  expect(data).toMatchObject({ cy: { user: { name: 'Cy' } }, ada: { user: { name: 'Ada' } } });
});

test('the database has no password and no token, also after a sign-in with an Idempotency-Key', async () => {
  const { token } = (await signIn({}, { ...account.headers, 'idempotency-key': 'k' })).json().data.signIn;
  const stored = JSON.stringify([await db.select().from(users), await db.select().from(sessions)]);
  expect(stored).toContain('scrypt$32768$8$3$');
  expect(stored).not.toMatch(new RegExp(`${PASSWORD}|${token}`));
  expect(await db.$count(idempotencyRecords)).toBe(0);
});

test.each([
  [{ origin: 'http://localhost:5173' }, 'Ada'],
  [{ 'sec-fetch-site': 'same-origin' }, 'Ada'],
  [{ 'sec-fetch-site': 'none' }, 'Ada'],
  [{ origin: OTHER_PORT }, undefined],
  [{ origin: 'null' }, undefined],
  [{ 'sec-fetch-site': 'same-site' }, undefined],
  [{ 'sec-fetch-site': 'cross-site' }, undefined],
  [{ authorization: 'Bearer wrong' }, undefined],
])('with %o the cookie signs in %s', async (headers, name) => {
  expect(await viewer({ cookie: account.headers.authorization.replace('Bearer ', 'session='), ...headers })).toBe(name);
});

test('a listed origin signs in by bearer token, and gets no cookie', async () => {
  const open = await withSettings({ CORS_ORIGINS: OTHER_PORT });
  const response = await signIn({}, { origin: OTHER_PORT }, open);
  expect(response.cookies).toEqual([]);
  expect(response.headers['access-control-allow-origin']).toBe(OTHER_PORT);
  expect(response.headers['access-control-allow-credentials']).toBeUndefined();
  expect(await viewer({ origin: OTHER_PORT, authorization: `Bearer ${response.json().data.signIn.token}` })).toBe(
    'Ada',
  );
  const unlisted = await post(VIEWER, {}, { origin: 'http://localhost:9999' }, open);
  expect(unlisted.headers['access-control-allow-origin']).toBeUndefined();
});

test("production has a secure cookie, no other secret's tokens, and metrics only behind their token", async () => {
  const env = { NODE_ENV: 'production', SESSION_SECRET: 's'.repeat(32) };
  const production = await withSettings(env);
  expect((await signIn({}, {}, production)).cookies).toMatchObject([{ name: '__Host-session', secure: true }]);
  expect((await post(VIEWER, {}, account.headers, production)).json().data.viewer).toBeNull();
  expect((await production.inject('/metrics')).statusCode).toBe(404);

  const watched = await withSettings({ ...env, METRICS_TOKEN: 'scraper' });
  await post('query Me { viewer { id } }', {}, {}, watched);
  expect((await watched.inject('/metrics')).statusCode).toBe(401);
  const { body } = await watched.inject({ url: '/metrics', headers: { authorization: 'Bearer scraper' } });
  expect(body).toMatch(/^gql_query_count\{.*gql_operation_name="Me".*\} 1$/m);
});

test('sign-ins are limited by account and by address, and other requests by user', async () => {
  const env = { SIGN_IN_RATE_LIMIT: '2', RATE_LIMIT: '4', TRUSTED_PROXIES: '127.0.0.1' };
  const strict = await withSettings(env);
  const attempt = async (email, from) =>
    (await signIn({ email, password: 'wrong' }, { 'x-forwarded-for': `127.0.0.${from}` }, strict)).json().errors[0]
      .extensions.code;
  const limited = ['BAD_REQUEST', 'BAD_REQUEST', 'RATE_LIMITED'];
  expect([await attempt('a@x.test', 2), await attempt('a@x.test', 3), await attempt('a@x.test', 4)]).toEqual(limited);
  expect([await attempt('b@x.test', 5), await attempt('c@x.test', 5), await attempt('d@x.test', 5)]).toEqual(limited);

  const statuses = [];
  for (let i = 0; i < 5; i++) statuses.push((await post(VIEWER, {}, account.headers, strict)).statusCode);
  expect(statuses).toEqual([200, 200, 200, 200, 429]);
  expect((await createTestClient(strict).query(VIEWER)).errors).toBeUndefined();
});

test('a download over the limit says when to try again, also to a page on a listed origin', async () => {
  const strict = await withSettings({ RATE_LIMIT: '1', CORS_ORIGINS: OTHER_PORT });
  const download = () => strict.inject({ url: '/attachments/1', headers: { ...account.headers, origin: OTHER_PORT } });
  expect((await download()).headers).not.toHaveProperty('retry-after');
  const { statusCode, headers, body } = await download();
  expect([statusCode, body]).toEqual([429, `Too many requests. Try again in ${headers['retry-after']} s.`]);
  expect(headers['access-control-expose-headers']).toContain('retry-after');
});

test('an expired session is refused, and pruned with old idempotency records', async () => {
  const late = await signUp('Late');
  await db.update(sessions).set({ expiresAt: sql`now()` }).where(sql`user_id = ${late.id}`);
  expect(await viewer(late.headers)).toBeUndefined();

  await db.execute(sql`
    insert into idempotency_records
    select n, '', '', now() - make_interval(days => case n when 0 then 89 else 91 end) from generate_series(0, 5001) n`);
  const before = await db.$count(sessions);
  await prune(db, readSettings({}));
  expect(await db.$count(sessions)).toBe(before - 1);
  expect(await db.select().from(idempotencyRecords)).toMatchObject([{ key: '0' }]);
});
