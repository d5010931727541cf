import { expect, test } from '@jest/globals';
import { screen } from 'expo-router/testing-library';
import { http } from './native/http.ts';
import { createApi } from './support/api.ts';
import { enter, launch, signIn, tap } from './support/app.ts';

test('an owner adds a member, changes their role and removes them', async () => {
  http.server = createApi().serve;
  await launch();
  await signIn();
  for (const step of ['Garden', 'Members', 'Add a member', 'Guest']) await tap(step);
  await enter('Email address', 'jonas@example.com ');
  await tap('Role of jonas: Guest');
  await tap('Editor');
  expect(screen.getByLabelText('Role of jonas: Editor')).toBeOnTheScreen();
  await tap('Remove jonas');
  await tap('Remove');
  expect(screen.queryByText('jonas@example.com')).toBeNull();
});
