import { expect, test } from '@jest/globals';
import { fireEvent, screen } from 'expo-router/testing-library';
import { http } from './native/http.ts';
import { createApi } from './support/api.ts';
import { enter, launch, signIn, tap } from './support/app.ts';

test('the development panel takes the app offline, and shows what waits', async () => {
  http.server = createApi().serve;
  await launch();
  await signIn();
  await tap('Garden');
  await tap('Graphloom development panel');
  await tap('Offline');
  await enter('New task', 'Sow beans');
  expect(screen.getByText('CreateTask')).toBeOnTheScreen();

  await tap('Cache');
  fireEvent.changeText(screen.getByLabelText('Search keys and values'), 'beans');
  await tap('optimistic');
  expect(screen.getByText('"Sow beans"')).toBeOnTheScreen();
  await tap('Freshness');
  expect(screen.getByText('projects')).toBeOnTheScreen();

  await tap('Offline');
  await tap('Requests');
  expect(screen.getAllByText('CreateTask').length).toBeGreaterThan(1);
  await tap('Outbox');
  expect(screen.getByText('The outbox is empty.')).toBeOnTheScreen();
});
