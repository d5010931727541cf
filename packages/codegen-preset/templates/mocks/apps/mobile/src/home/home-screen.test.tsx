import { afterEach, expect, jest, test } from '@jest/globals';
import { act, configure, fireEvent, render, screen } from '@testing-library/react-native';
import { createClient } from '../generated/index.ts';
import { ClientProvider } from '../generated/react.ts';
import { HomeScreen } from './home-screen.tsx';

// On a slow machine, a first render takes more than the default of a second.
configure({ asyncUtilTimeout: 30_000 });

const refusal = (message: string): Response => Response.json({ errors: [{ message }] });

const fetch = jest.fn<() => Promise<Response>>();
const client = createClient({ url: 'http://127.0.0.1/graphql', fetch });
afterEach(() => act(() => client.close()));

test('the screen says why the server has refused, and asks again when told to', async () => {
  fetch.mockResolvedValueOnce(refusal('Closed for lunch.')).mockResolvedValueOnce(refusal('Back in a minute.'));
  render(
    <ClientProvider client={client}>
      <HomeScreen />
    </ClientProvider>,
  );
  await screen.findByText(/Closed for lunch/);

  fireEvent.press(screen.getByText('Try again'));

  await screen.findByText(/Back in a minute/);
  expect(fetch).toHaveBeenCalledTimes(2);
});
