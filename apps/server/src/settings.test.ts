import { expect, test } from 'vitest';
import { readSettings } from './settings.ts';

test('binds to loopback and allows no other origin by default', () => {
  expect(readSettings({ SERVER_PORT: '' })).toMatchObject({
    SERVER_HOST: '127.0.0.1',
    SERVER_PORT: 4000,
    CORS_ORIGINS: [],
  });
});

test.each([
  ['SERVER_PORT', 'eighty'],
  ['SERVER_PORT', '70000'],
  ['CORS_ORIGINS', 'http://localhost:8081,localhost'],
  ['LOG_LEVEL', 'loud'],
  ['DATABASE_URL', 'mysql://localhost'],
  ['REDIS_URL', 'localhost:6379'],
  ['SESSION_SECRET', 'short'],
  ['TRUSTED_PROXIES', 'all'],
  ['RATE_LIMIT', '0'],
  ['ENFORCE_TRUSTED_DOCUMENTS', 'strictly'],
])('names %s when it is %s', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(name);
});
