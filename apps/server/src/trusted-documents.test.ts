import { expect, test } from 'vitest';
import { startTracker } from '../test/tracker.ts';
import { released } from './generated/released.ts';

const { withSettings } = await startTracker();

test('enforcing needs no manifest, since the releases are built in', async () => {
  const app = await withSettings({ ENFORCE_TRUSTED_DOCUMENTS: 'true' });
  const post = async (body) => (await app.inject({ method: 'POST', url: '/graphql', body })).json();
  const [sha256Hash] = Object.entries(released).find(([, text]) => text.startsWith('mutation SignOut'));

  expect(await post({ extensions: { persistedQuery: { version: 1, sha256Hash } } })).toEqual({
    data: { signOut: false },
  });
  expect((await post({ query: '{ viewer { id } }' })).errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
});
