// Seeded histories of three users with synced screens, changing access and conflicts. USER_HISTORIES says how many to run,
// and prints their totals. MODEL_SEED is the first seed.
import { expect, test } from 'vitest';
import { DOCUMENTS, SCHEMA } from '../support/kitchens.ts';
import { project } from '../support/sandbox.ts';
import { play } from './users/history.ts';

const { USER_HISTORIES, MODEL_SEED = 1 } = process.env;
const count = Number(USER_HISTORIES ?? 30);

test('every screen ends equal to the server, nothing leaks, and no value is overwritten unseen', {
  timeout: 120_000 + 5000 * count,
}, async () => {
  const sandbox = project(SCHEMA, DOCUMENTS);
  const loaded = new Map();
  const box = {
    load: (target, config) => loaded.get(target) ?? loaded.set(target, sandbox.load(target, config)).get(target),
  };
  const totals = { screens: 0, conflicts: 0, resolved: 0, requests: 0 };
  const failures = [];
  for (let seed = Number(MODEL_SEED); seed < Number(MODEL_SEED) + count; seed++) {
    const story = [];
    await play(box, seed, story, totals).catch((error) => failures.push({ seed, error, story }));
  }
  if (USER_HISTORIES) console.table({ totals });
  const [first] = failures;
  if (first) {
    const others = failures.map(({ seed, error }) => `seed ${seed}: ${error.message.slice(0, 150)}`);
    throw Object.assign(first.error, { message: [...others, ...first.story, first.error.message].join('\n') });
  }
  expect(totals.screens).toBeGreaterThanOrEqual(3 * count);
});
