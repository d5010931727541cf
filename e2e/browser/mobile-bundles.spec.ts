import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { execa } from 'execa';
import { PANEL } from '../support/panel.ts';
import { ROOT, USER_ENV } from '../support/workspace.ts';

/** What every file of Hermes bytecode starts with. */
const HERMES_MAGIC = 'c61fbc03c103191f';

test('expo export builds Hermes bundles for iOS and Android, with the storage of a device and no panel', async () => {
  test.setTimeout(400_000);
  const folder = test.info().outputPath('export');
  await execa('pnpm', ['run', 'expo', 'export', '--platform', 'ios', '--platform', 'android', '--output-dir', folder], {
    cwd: join(ROOT, 'apps/mobile'),
    env: USER_ENV,
    extendEnv: false,
  });

  const { fileMetadata } = JSON.parse(await readFile(join(folder, 'metadata.json'), 'utf8'));
  for (const platform of ['ios', 'android']) {
    const bundle = await readFile(join(folder, fileMetadata[platform].bundle));
    expect(bundle.subarray(0, 8).toString('hex')).toBe(HERMES_MAGIC);
    for (const text of ['query ProjectScreen(', 'ExpoSQLite', 'ExpoSecureStore', 'ExpoDocumentPicker', 'ExpoSharing'])
      expect(bundle.includes(text), `The ${platform} bundle has ${text}`).toBe(true);
    expect(bundle.includes(PANEL), `The ${platform} bundle has the development panel`).toBe(false);
  }
  await rm(folder, { recursive: true });
});
