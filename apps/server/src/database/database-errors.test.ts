import { DrizzleQueryError } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { asUnavailable, serializeError } from './database-errors.ts';

const failed = (code) => new DrizzleQueryError('select $1', ['private'], Object.assign(new Error('Failed.'), { code }));

test("a failed statement is logged without users' data", () => {
  const logged = serializeError(failed('23505'));
  expect(logged).toMatchObject({ code: '23505', query: 'select $1' });
  expect(JSON.stringify(logged)).not.toContain('private');
});

test('a deadlock is worth another try, and a broken constraint is not', () => {
  expect(asUnavailable(failed('40P01')).extensions.code).toBe('UNAVAILABLE');
  expect(asUnavailable(failed('23505'))).toBeUndefined();
});
