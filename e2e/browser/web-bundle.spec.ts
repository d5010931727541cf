import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { PANEL } from '../support/panel.ts';
import { ROOT } from '../support/workspace.ts';

test("the web app's release has no development panel", async () => {
  const folder = join(ROOT, 'apps/web/dist');
  const scripts = (await readdir(folder, { recursive: true })).filter((name) => name.endsWith('.js'));
  const code = (await Promise.all(scripts.map((name) => readFile(join(folder, name), 'utf8')))).join('');
  expect(code.includes('BoardPage'), 'It has the app').toBe(true);
  for (const text of [PANEL, 'Search keys and values', 'The Offline switch'])
    expect(code.includes(text), `It has "${text}"`).toBe(false);
});
