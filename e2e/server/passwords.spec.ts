import { join } from 'node:path';
import { expect } from '@playwright/test';
import { signUp } from '../support/api.ts';
import { test } from '../support/cluster.ts';
import { ROOT } from '../support/workspace.ts';

const NODE_OPTIONS = `--require ${JSON.stringify(join(ROOT, 'e2e/programs/endless-scrypt.cjs'))}`;

for (const [field, more] of [
  ['signIn', ''],
  ['signUp', 'name: "Bo"'],
]) {
  test(`${field} holds no connection while it hashes a password`, async ({ cluster }) => {
    const server = await cluster.addServer({ DATABASE_POOL_SIZE: '1', NODE_OPTIONS });
    const ada = await signUp(server.url, 'Ada');
    const query = `mutation { ${field}(input: { email: "bo@example.com", password: "never hashed" ${more} }) { token } }`;
    const cutOff = expect(ada.send(query, {}, { 'idempotency-key': 'k' })).rejects.toThrow();
    try {
      await server.printed('Hashing has begun');
      expect(await cluster.postgres.query("select from pg_stat_activity where state like 'idle in%'")).toEqual([]);
      expect(await ada.get('{ projects { id } }')).toEqual([]);
    } finally {
      await server.stop('SIGKILL');
      await cutOff;
    }
  });
}
