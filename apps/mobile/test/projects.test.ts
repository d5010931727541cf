import { beforeEach, expect, test } from '@jest/globals';
import { fireEvent, screen } from 'expo-router/testing-library';
import { http } from './native/http.ts';
import { createApi } from './support/api.ts';
import { enter, launch, settle, signIn, tap } from './support/app.ts';

beforeEach(async () => {
  http.server = createApi().serve;
  await launch();
  await signIn();
  await tap('Garden');
});

test('an owner renames a project and deletes it', async () => {
  await tap('About the project');
  await tap('Edit project');
  fireEvent.changeText(screen.getByLabelText('Name'), 'Orchard');
  await tap('Save');
  await tap('Delete project');
  expect(screen.getByText('Delete “Orchard”?')).toBeOnTheScreen();
  await tap('Delete');
  expect(screen).toHavePathname('/');
  expect(screen.getByText('No projects yet')).toBeOnTheScreen();
});

test('a search waits for a pause in the typing, and needs no connection', async () => {
  await enter('New task', 'Sow beans');
  http.server = undefined;
  fireEvent.changeText(screen.getByLabelText('Search tasks'), 'BEANS ');
  await settle();
  expect(screen.getByText('Mend the gate')).toBeOnTheScreen();
  await settle(500);
  expect(screen.getByText('Sow beans')).toBeOnTheScreen();
  expect(screen.queryByText('Mend the gate')).toBeNull();
});
