import { ensure } from './violation.ts';

const BOUNDED = 'the number of requests is bounded';

/** The outbox's wait doubles from 0.5 s to 30 s in so many attempts, and is then at least 15 s. */
const ATTEMPTS_TO_BACK_OFF = 7;
const LONG_WAIT = 15_000;

/**
 * How many requests a history may cost. It counts only what the steps did, and never what the client did in turn, so a
 * loop cannot pay for itself. Editing a row buys no query.
 */
export function budgetOf({ edits, tally, mostScreens }) {
  const { asked, faults, hiccups, outages, reconnects, restarts, offlineTime } = tally;
  const count = (isOne) => [...edits.values()].filter(isOne).length;
  const setbacks = faults + hiccups + outages + restarts + reconnects;
  const whileOffline = outages && (outages + restarts) * ATTEMPTS_TO_BACK_OFF + Math.ceil(offlineTime / LONG_WAIT);
  return {
    // A mutation without `@offline` brings the next attempt forward.
    mutations: edits.size + setbacks + whileOffline + count(({ isDirect }) => isDirect),
    // A screen may ask once more: when its row gets a real id, or loses a field.
    queries: 2 * asked + mostScreens * (setbacks + count(({ field }) => field === 'sync')),
  };
}

/** How many it has cost. */
export function costOf({ network }) {
  const mutations = network.requests.filter(({ variables }) => 'text' in variables).length;
  return { mutations, queries: network.requests.length - mutations };
}

/** Mutations and queries each stay within their budget. */
export function checkRequests(world) {
  const [budget, cost] = [budgetOf(world), costOf(world)];
  for (const kind of ['mutations', 'queries']) {
    ensure(cost[kind] <= budget[kind], BOUNDED, () => `${cost[kind]} ${kind} were sent, of ${budget[kind]} allowed.`);
  }
}
