import { seeded } from '../support/random.ts';
import { FAULTS } from './network.ts';
import { SHAPES } from './shapes.ts';

/** In milliseconds: the same turn, during a write, during a request, after it, and after a backoff or a timeout. */
const PAUSES = [0, 0, 1, 3, 8, 15, 25, 50, 100, 100, 1000, 1000, 40_000];

/** A seed's shape. Seeds go through the shapes in turn, and change clients after each round. */
export const shapeOf = (seed) => SHAPES[seed % SHAPES.length];

/** A seed's history, as plain data: any of its steps can be left out, and the rest still run. */
export function historyOf(seed) {
  const shape = shapeOf(seed);
  const target = Math.floor(seed / SHAPES.length) % 2 ? 'web' : 'mobile';
  const { next, below, chance, pick } = seeded(seed);
  const habits = {
    byField: target === 'web' && chance(0.25),
    ownIds: chance(0.25),
    writesDetail: chance(0.5),
    unlinksFirst: chance(0.5),
    evenLatency: chance(0.2),
  };
  // Much that goes wrong makes a client refetch, which would mend a wrong screen. So each history leaves some of it out.
  const sometimes = (weight) => (chance(0.55) ? weight : 0);
  const [refusals, hiccups, outages, others] = [0.2, 0.1, 2, 1].map(sometimes);

  const queued = ['addRow', 'addRow', 'setTitle', 'setTitle', 'setNote', 'removeRow'];
  if (shape.lines) queued.push('addLine', 'addLine', 'setLine', 'removeLine');
  const edit = (fields) => ({
    action: 'edit',
    field: pick(fields),
    fails: chance(0.3),
    refusal: chance(refusals) ? pick(shape.result === 'entity' ? ['error'] : ['error', 'data']) : undefined,
    hiccups: chance(hiccups) ? Array.from({ length: 1 + below(3) }, () => pick(['UNAVAILABLE', 'INTERNAL'])) : [],
  });
  const kinds = [
    [10, () => edit(queued)],
    [sometimes(2), () => edit(['addRowNow', 'setTitleNow'])],
    [3, () => ({ action: 'mount', name: pick(['Notes', 'Detail', 'Detail', 'Twin']) })],
    [sometimes(1), () => ({ action: 'unmount' })],
    [2, () => ({ action: 'loadPage', byBoard: chance(0.5) })],
    [sometimes(0.7), () => ({ action: 'refresh' })],
    [outages, () => ({ action: 'offline' })],
    [outages, () => ({ action: 'online', isAnnounced: chance(0.7) })],
    [sometimes(2.5), () => ({ action: 'fault', fault: pick(Object.keys(FAULTS)) })],
    [sometimes(1.2), () => ({ action: 'restart', isKilled: chance(0.6) })],
    [others, () => ({ action: 'someoneElse', addsLine: chance(0.5) })],
    [others / 2, () => ({ action: 'sync' })],
    [0.5, () => ({ action: 'rest' })],
  ];
  function anyStep() {
    let roll = next() * kinds.reduce((sum, [weight]) => sum + weight, 0);
    const [, make] = kinds.find(([weight]) => {
      roll -= weight;
      return roll < 0;
    });
    return { ...make(), pick: next(), pause: pick(PAUSES) };
  }

  const steps = [{ action: 'mount', name: pick(['Notes', 'Notes', 'Twin']), pause: pick([0, 1500, 1500]) }];
  if (chance(0.04)) {
    steps.push({ action: 'mount', name: 'Notes' }, { action: 'rest' }, { action: 'offline' });
    for (let left = 50 + below(20); left > 0; left--) steps.push({ ...edit(queued), pick: next(), pause: 5 });
  }
  steps.push(...Array.from({ length: 8 + below(25) }, anyStep));
  return { seed, target, habits, size: below(12), steps, readsToEnd: chance(0.35) };
}
