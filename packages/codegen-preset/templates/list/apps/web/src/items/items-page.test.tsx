import { configure, fireEvent, render, screen } from '@testing-library/react';
import { Provider } from 'urql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { closeClient, createClient } from '../generated/index.ts';
import { ItemsPage } from './items-page.tsx';

// On a slow machine, a first render takes more than the default of a second.
configure({ asyncUtilTimeout: 30_000 });

const BREAD = { __typename: 'Item', id: '1', title: 'Bread', done: false, createdAt: '2020-01-01T00:00:00.000Z' };

test('an item that is added offline is on the list at once, and waits for the server', async () => {
  const fetch = vi
    .fn<() => Promise<Response>>()
    .mockResolvedValueOnce(Response.json({ data: { items: [BREAD] } }))
    .mockRejectedValue(new TypeError('There is no network.'));
  const client = createClient({ url: '/graphql', fetch, onProblem() {} });
  onTestFinished(() => closeClient(client));
  render(
    <Provider value={client}>
      <ItemsPage />
    </Provider>,
  );
  await screen.findByText('Bread');

  fireEvent.change(screen.getByLabelText('New item'), { target: { value: 'Milk' } });
  fireEvent.click(screen.getByText('Add'));

  await screen.findByText('Offline. Changes waiting: 1');
  expect(screen.getAllByText(/Milk|Bread/).map((row) => row.textContent)).toEqual(['Milk', 'Bread']);
});
