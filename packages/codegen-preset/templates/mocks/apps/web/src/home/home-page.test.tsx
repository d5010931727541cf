import { configure, fireEvent, render, screen } from '@testing-library/react';
import { Provider } from 'urql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { closeClient, createClient } from '../generated/index.ts';
import { HomePage } from './home-page.tsx';

// On a slow machine, a first render takes more than the default of a second.
configure({ asyncUtilTimeout: 30_000 });

const refusal = (message: string): Response => Response.json({ errors: [{ message }] });

test('the page says why the server has refused, and asks again when told to', async () => {
  const fetch = vi
    .fn<() => Promise<Response>>()
    .mockResolvedValueOnce(refusal('Closed for lunch.'))
    .mockResolvedValueOnce(refusal('Back in a minute.'));
  const client = createClient({ url: '/graphql', fetch });
  onTestFinished(() => closeClient(client));
  render(
    <Provider value={client}>
      <HomePage />
    </Provider>,
  );
  await screen.findByText(/Closed for lunch/);

  fireEvent.click(screen.getByText('Try again'));

  await screen.findByText(/Back in a minute/);
  expect(fetch).toHaveBeenCalledTimes(2);
});
