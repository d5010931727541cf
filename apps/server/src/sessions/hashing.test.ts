import { stat } from 'node:fs/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PASSWORD, startTracker } from '../../test/tracker.ts';
import { hashPassword } from './passwords.ts';

const hashes = vi.hoisted(() => ({ gate: undefined, begun: 0 }));
vi.mock('node:crypto', async (original) => {
  const crypto = await original();
  async function scrypt(...args) {
    hashes.begun++;
    await hashes.gate;
    crypto.scrypt(...args);
  }
  return { ...crypto, scrypt };
});

const { connection, signUp } = await startTracker();
const [ada, bo] = await Promise.all(['Ada', 'Bo'].map(signUp));

/** No hash ends until the function that this gives is called. */
function holdHashes() {
  let open;
  hashes.begun = 0;
  hashes.gate = new Promise((resolve) => {
    open = resolve;
  });
  onTestFinished(() => open());
  return open;
}

const wrong = () => `signIn(input: { email: "${ada.email}", password: "wrong" }) { token }`;
const fresh = () =>
  `signUp(input: { name: "Cy", email: "${crypto.randomUUID()}@x.test", password: "${PASSWORD}" }) { token }`;

test.each([
  ['wrong sign-ins', wrong, 'BAD_REQUEST', false],
  ['wrong sign-ins with keys', wrong, 'BAD_REQUEST', true],
  ['sign-ups with keys', fresh, undefined, true],
  ['sign-ins that follow a write', () => `createProject(input: { name: "A" }) { id } ${wrong()}`, 'BAD_REQUEST', false],
])("nine %s hold up nobody else's reads or writes", async (name, fields, code, hasKeys) => {
  const open = holdHashes();
  const transaction = vi.spyOn(connection, 'transaction');
  onTestFinished(() => transaction.mockRestore());
  const answers = Array.from({ length: 9 }, (_, i) =>
    ada.mutate(`mutation { ${fields()} }`, {}, { headers: hasKeys ? { 'idempotency-key': `${name} ${i}` } : {} }),
  );
  await vi.waitUntil(() => hashes.begun > 0, { timeout: 30_000 });

  expect(transaction).not.toHaveBeenCalled();
  expect(await bo.get(`{ project(id: "${await bo.createProject()}") { name } }`)).toEqual({ name: 'Garden' });
  open();
  expect((await Promise.all(answers)).map(({ errors }) => errors?.[0].extensions.code)).toEqual(Array(9).fill(code));
  expect(hashes.begun).toBe(9);
});

test("hashes leave one of Node's four threads for files and host names", async () => {
  const open = holdHashes();
  const hashed = Promise.all(Array.from({ length: 5 }, () => hashPassword(PASSWORD)));
  await stat('.');
  expect(hashes.begun).toBe(3);
  open();
  expect(new Set(await hashed).size).toBe(5);
});
