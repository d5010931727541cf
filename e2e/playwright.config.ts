import { defineConfig } from '@playwright/test';
import which from 'which';

const executablePath = which.sync(process.env.CHROMIUM_PATH || 'chromium', { nothrow: true });
if (!executablePath) throw new Error('There is no Chromium. Put `chromium` on PATH, or name one in CHROMIUM_PATH.');

export default defineConfig({
  projects: [
    { name: 'server', testDir: 'server' },
    { name: 'packaging', testDir: 'packaging', timeout: 300_000 },
    { name: 'browser', testDir: 'browser' },
  ],
  forbidOnly: Boolean(process.env.CI),
  // Each worker would start its own server and bundle its own mobile app.
  workers: 1,
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: { executablePath }, screenshot: 'only-on-failure' },
});
