import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';

let config;

// It runs the same plugins as `expo prebuild`, and writes nothing.
beforeAll(() => {
  const args = [require.resolve('expo/bin/cli'), 'config', '--type', 'introspect', '--json'];
  const env = { ...process.env, EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1' };
  config = JSON.parse(execFileSync(process.execPath, args, { cwd: join(__dirname, '..'), env, encoding: 'utf8' }));
});

// A phone files an app's data under its id, and Expo Go under its slug, so none of these may change.
test('the app has ids of its own', () => {
  expect(config).toMatchObject({
    slug: 'graphloom-tracker',
    android: { package: 'dev.graphloom.tracker' },
    ios: { bundleIdentifier: 'dev.graphloom.tracker' },
  });
});

test('the native projects ask for no permission that the app does not use', () => {
  const { android, ios } = config._internal.modResults;
  const permissions = android.manifest.manifest['uses-permission'].map(({ $ }) => $);
  const asked = permissions.filter((permission) => permission['tools:node'] !== 'remove');
  expect(asked.map((permission) => permission['android:name'])).toEqual(['android.permission.INTERNET']);
  expect(Object.keys(ios.infoPlist).filter((key) => key.endsWith('UsageDescription'))).toEqual([]);
});
