import { defineConfig } from '@playwright/test';
import which from 'which';

const executablePath = which.sync(process.env.CHROMIUM_PATH || 'chromium', { nothrow: true });
if (!executablePath) throw new Error('There is no Chromium. Put `chromium` on PATH, or name one in CHROMIUM_PATH.');

/** These need none of the other browser tests' servers, and spend minutes in Metro. */
const BUNDLING = ['dev.spec.ts', 'mobile-bundles.spec.ts'];

/** On a shared machine, a test that drives a browser or a bundler gets a second try, and is then listed as flaky. */
const retries = process.env.CI ? 1 : 0;

export default defineConfig({
  // The longest first. Each has one worker, because a second would set up its servers and builds again.
  projects: [
    // Both apps are in one, since Vite runs only one preview of a folder at a time.
    { name: 'browser', testDir: 'browser', testIgnore: BUNDLING, workers: 1, retries },
    { name: 'bundling', testDir: 'browser', testMatch: BUNDLING, workers: 1, retries },
    { name: 'packaging', testDir: 'packaging', timeout: 300_000, workers: 1 },
    { name: 'server', testDir: 'server', workers: 1 },
  ],
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: { executablePath }, screenshot: 'only-on-failure' },
});
