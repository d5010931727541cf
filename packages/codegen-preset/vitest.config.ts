import { defineConfig } from 'vitest/config';
import { sharedRuntime } from './test/support/shared-runtime.ts';

export default defineConfig({
  plugins: [sharedRuntime],
  // Vite would load graphql's ESM build, and Mercurius its CommonJS one. The two do not accept each other's types.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    include: ['{src,runtime,test}/**/*.test.{ts,tsx}'],
    // By default Vitest leaves one core free, which on two is half of them.
    maxWorkers: '100%',
    globalSetup: 'test/support/clean-sandboxes.ts',
    // These bound a hang. Tests compile and run what they generate, often beside other packages' tests.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Many use real sockets and processes. On a shared machine each gets a second try, which the report then names.
    retry: process.env.CI ? 1 : 0,
  },
});
