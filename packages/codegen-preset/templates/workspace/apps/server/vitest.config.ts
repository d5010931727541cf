import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vite would pick graphql's ES build while Mercurius loads the CommonJS one, and each refuses the other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
});
