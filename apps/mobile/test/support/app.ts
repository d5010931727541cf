import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { act, cleanupAsync, fireEvent, renderRouter, screen } from 'expo-router/testing-library';
import { USER } from './api.ts';

const ROUTES = join(__dirname, '../../src/app');

// A launch loads the app's own modules anew. These hold none of its state, and React must be the renderer's.
for (const name of [
  '@expo/vector-icons/Feather',
  'expo-document-picker',
  'expo-file-system',
  'expo-intent-launcher',
  'expo-network',
  'expo-router',
  'expo-secure-store',
  'expo-sharing',
  'expo-sqlite',
  'expo-status-bar',
  'react',
  'react/jsx-runtime',
  'react-native',
  'react-native-safe-area-context',
]) {
  const loaded = require(name);
  jest.doMock(name, () => loaded);
}

/** Lets all happen that is due within some milliseconds of the fake clock. */
export function settle(milliseconds = 100): Promise<void> {
  return act(() => jest.advanceTimersByTimeAsync(milliseconds));
}

/** Starts the app, after ending it without warning if it is running. Only what the device has stored is left. */
export async function launch(): Promise<void> {
  await cleanupAsync();
  jest.useFakeTimers().clearAllTimers();
  const routes = {};
  jest.isolateModules(() => {
    for (const file of readdirSync(ROUTES, { recursive: true, encoding: 'utf8' })) {
      if (file.endsWith('.tsx')) routes[file.slice(0, -4).replaceAll('\\', '/')] = require(join(ROUTES, file));
    }
  });
  renderRouter(routes);
  await settle();
}

/** Taps what has this text or label. */
export async function tap(name: string): Promise<void> {
  fireEvent.press(screen.queryByLabelText(name) ?? screen.getByText(name));
  await settle();
}

/** Types into a box, and presses the keyboard's return key. */
export async function enter(label: string, text: string): Promise<void> {
  fireEvent.changeText(screen.getByLabelText(label), text);
  fireEvent(screen.getByLabelText(label), 'submitEditing');
  await settle();
}

/** Fills in the form of a signed-out app. */
export async function signIn(): Promise<void> {
  fireEvent.changeText(screen.getByLabelText('Email'), USER.email);
  await enter('Password', USER.password);
}
