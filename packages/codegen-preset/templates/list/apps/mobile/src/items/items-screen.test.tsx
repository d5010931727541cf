import { afterEach, expect, jest, test } from '@jest/globals';
import { act, configure, fireEvent, render, screen } from '@testing-library/react-native';
import { createClient } from '../generated/index.ts';
import { ClientProvider } from '../generated/react.ts';
import { ItemsScreen } from './items-screen.tsx';

// On a slow machine, a first render takes more than the default of a second.
configure({ asyncUtilTimeout: 30_000 });

const BREAD = { __typename: 'Item', id: '1', title: 'Bread', done: false, createdAt: '2020-01-01T00:00:00.000Z' };

const fetch = jest.fn<() => Promise<Response>>();
const client = createClient({ url: 'http://127.0.0.1/graphql', fetch, onProblem() {} });
afterEach(() => act(() => client.close()));

test('an item that is added offline is on the list at once, and waits for the server', async () => {
  fetch.mockResolvedValueOnce(Response.json({ data: { items: [BREAD] } }));
  fetch.mockRejectedValue(new TypeError('There is no network.'));
  render(
    <ClientProvider client={client}>
      <ItemsScreen />
    </ClientProvider>,
  );
  await screen.findByText('Bread');

  fireEvent.changeText(screen.getByLabelText('New item'), 'Milk');
  fireEvent.press(screen.getByText('Add'));

  await screen.findByText('Offline. Changes waiting: 1');
  expect(screen.getAllByText(/Milk|Bread/).map((row) => row.props.children)).toEqual(['Milk', 'Bread']);
});
