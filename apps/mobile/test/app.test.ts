import { beforeEach, describe, expect, test } from '@jest/globals';
import { act, fireEvent, screen } from 'expo-router/testing-library';
import { AppState, DeviceEventEmitter, Modal, NativeModules, Platform, ScrollView, TextInput } from 'react-native';
import { http } from './native/http.ts';
import { keychain } from './native/keychain.ts';
import { reportNetwork } from './native/network.ts';
import { sockets } from './native/sockets.ts';
import { databases } from './native/sqlite.ts';
import { createApi, USER } from './support/api.ts';
import { enter, launch, settle, signIn, tap } from './support/app.ts';

let api: ReturnType<typeof createApi>;

const storedRows = () => databases.get('/databases/tracker.db').all('SELECT key FROM graphloom');

function connect(isConnected: boolean): Promise<void> {
  http.server = isConnected ? api.serve : undefined;
  act(() => reportNetwork(isConnected));
  return settle();
}

beforeEach(async () => {
  api = createApi();
  http.server = api.serve;
  await launch();
  await signIn();
});

test('the sign-in, the lists and a change made offline outlast a restart, and the change is then sent once', async () => {
  await tap('Garden');
  await connect(false);
  await enter('New task', 'Sow beans');
  await settle(5000);
  expect(JSON.parse(keychain.get('session'))).toMatchObject({ token: 'token-1', user: { id: USER.id } });

  await launch();
  await tap('Garden');
  expect(screen.getByText('Mend the gate')).toBeOnTheScreen();
  expect(screen.getByText('Sow beans')).toBeOnTheScreen();
  expect(screen.getByText('Offline · 1 change waiting')).toBeOnTheScreen();

  await connect(true);
  expect(api.titles()).toEqual(['Sow beans', 'Mend the gate']);
  expect(screen.getAllByText('Sow beans')).toHaveLength(1);
  expect(screen.queryByText(/Offline/)).toBeNull();
});

test('coming to the front sends what is waiting, without sitting out the backoff', async () => {
  await tap('Garden');
  http.server = undefined;
  await enter('New task', 'Sow beans');
  http.server = api.serve;
  const listeners = AppState.addEventListener.mock.calls.filter(([type]) => type === 'change');
  act(() => listeners.at(-1)[1]('active'));
  await settle(10);
  expect(api.titles()).toContain('Sow beans');
});

test('signing out offline leaves no token, no cookie and no data on the device', async () => {
  await settle(5000);
  expect(storedRows()).not.toEqual([]);
  await connect(false);
  await tap('Account');
  await tap('Sign out');
  expect(screen.getByText('Welcome to Tracker')).toBeOnTheScreen();
  expect({ cookie: http.cookie, secrets: keychain.size, rows: storedRows() }).toEqual({ secrets: 0, rows: [] });
});

test('a cookie that an earlier version has left is removed, and the user stays signed in', async () => {
  http.cookie = 'token-1';
  await launch();
  expect(http.cookie).toBeUndefined();
  expect(screen.getByText('Garden')).toBeOnTheScreen();
});

test("a teammate's change arrives over the socket", async () => {
  await tap('Garden');
  const [socket] = sockets.values();
  socket.accept();
  socket.say({ type: 'connection_ack' });
  const follow = { type: 'subscribe', payload: { extensions: { sync: { follow: true } } } };
  expect(socket.received).toMatchObject([{ payload: { authorization: 'Bearer token-1' } }, follow, follow]);
  expect(screen.getByText('Mend the gate')).toBeOnTheScreen();

  api.tasks.pop();
  const { id, payload } = socket.received[2];
  const { json } = await api.serve({
    url: '/graphql',
    headers: socket.received[0].payload,
    body: JSON.stringify(payload),
  });
  act(() => socket.say({ type: 'next', id, payload: { ...json, extensions: { sync: { token: 'second' } } } }));
  await settle();
  expect(screen.queryByText('Mend the gate')).toBeNull();
});

test('a socket whose user signs out while it connects is closed once it opens', async () => {
  await tap('Account');
  await tap('Sign out');
  const [socket] = sockets.values();
  socket.accept();
  expect(socket).toMatchObject({ status: 'closed', received: [] });
});

test('every list passes a tap on to its row while the keyboard is up', async () => {
  const settings = new Set<unknown>();
  async function visit(...names: string[]): Promise<void> {
    for (const name of names) {
      await tap(name);
      for (const list of screen.UNSAFE_getAllByType(ScrollView)) settings.add(list.props.keyboardShouldPersistTaps);
    }
  }
  await visit('Garden', 'Mend the gate', 'Edit', 'Close', 'Back');
  await connect(false);
  await enter('New task', 'Sow beans');
  await visit('Back', 'Account', 'Unsent changes');
  expect([...settings]).toEqual(['handled']);
});

describe('when the sign-in expires', () => {
  const isEditable = ({ props }) => !props.readOnly && props.editable !== false;

  /** Has a queued change find out, on whatever screen `meanwhile` leads to. */
  async function expire(...meanwhile: string[]): Promise<void> {
    await tap('Garden');
    await tap('Mend the gate');
    await tap('Back');
    await connect(false);
    await enter('New task', 'Sow beans');
    for (const name of meanwhile) await tap(name);
    api.tokens.clear();
  }

  test('the password is the only box that takes text, and it asks for the focus', async () => {
    await expire();
    fireEvent.changeText(screen.getByLabelText('New task'), 'Half a tho');
    await connect(true);
    const boxes = screen.UNSAFE_getAllByType(TextInput).filter(isEditable);
    expect(boxes.map(({ props }) => [props['aria-label'], props.autoFocus])).toEqual([['Password', true]]);
    expect(screen.queryByLabelText('Add')).toBeNull();

    await enter('Password', USER.password);
    expect(api.titles()).toEqual(['Sow beans', 'Mend the gate']);
    expect(screen.getByLabelText('New task')).toHaveDisplayValue('Half a tho');
    expect(isEditable(screen.getByLabelText('New task'))).toBe(true);
  });

  test('an open sheet makes way, and comes back with what was typed', async () => {
    await expire('Mend the gate', 'Edit');
    fireEvent.changeText(screen.getByLabelText('Title'), 'Oil the gate');
    await connect(true);
    expect(screen.UNSAFE_queryAllByType(Modal)).toHaveLength(0);
    await enter('Password', USER.password);
    expect(screen.getByLabelText('Title')).toHaveDisplayValue('Oil the gate');
  });

  test('an open question makes way too, and the one about signing out still shows', async () => {
    await expire('Mend the gate', 'Delete task');
    await connect(true);
    expect(screen.queryByText('Delete this task?')).toBeNull();
    await tap('Sign out');
    await tap('Discard and sign out');
    expect(screen.getByText('Welcome to Tracker')).toBeOnTheScreen();
    expect(screen.queryByText('Delete this task?')).toBeNull();
  });

  if (Platform.OS === 'android') {
    test('Back leaves the app, and not the covered screen', async () => {
      const pressBack = () => act(() => DeviceEventEmitter.emit('hardwareBackPress'));
      await expire();
      await connect(true);
      pressBack();
      expect(screen).toHavePathname('/projects/p1');
      expect(NativeModules.DeviceEventManager.invokeDefaultBackPressHandler).toHaveBeenCalledTimes(1);

      await enter('Password', USER.password);
      pressBack();
      expect(screen).toHavePathname('/');
    });
  }
});
