import { PAGE_SIZE } from './shapes.ts';
import { ensure } from './violation.ts';

const BOUNDED = 'the number of requests is bounded';

/** The outbox's wait doubles from 0.5 s to 30 s in so many attempts, and is then at least 15 s. */
const ATTEMPTS_TO_BACK_OFF = 7;
const LONG_WAIT = 15_000;

const isMutation = ({ variables }) => 'text' in variables;

/**
 * How many requests a history may cost. It counts only what the steps did, and never what the client did in turn, so a
 * loop cannot pay for itself. Editing a row buys a query only for each one that its answer has overtaken.
 */
export function budgetOf({ edits, tally, mostScreens, network, shape, database }) {
  const { asked, faults, hiccups, outages, reconnects, restarts, offlineTime } = tally;
  const count = (isOne) => [...edits.values()].filter(isOne).length;
  const setbacks = faults + hiccups + outages + restarts + reconnects;
  const whileOffline = outages && (outages + restarts) * ATTEMPTS_TO_BACK_OFF + Math.ceil(offlineTime / LONG_WAIT);
  const overtakenBy = ({ endedAt }) =>
    network.requests.filter((query) => !isMutation(query) && query.sentAt <= endedAt && endedAt <= query.endedAt)
      .length;
  const answers = new Map(network.requests.filter(isMutation).map((request) => [request.variables.text, request]));
  const overtaken = [...answers.values()].reduce(
    (sum, answer) => sum + Math.min(overtakenBy(answer), 1) * mostScreens,
    0,
  );
  // A screen that shares a list fetches the other's pages too.
  const pages = shape.twin ? Math.ceil((database.rows.length + 1) / PAGE_SIZE) : 1;
  return {
    // A mutation without `@offline` brings the next attempt forward.
    mutations: edits.size + setbacks + whileOffline + count(({ isDirect }) => isDirect),
    // A screen may ask once more: when its row gets a real id, or loses a field.
    queries: pages * (2 * asked + overtaken + mostScreens * (setbacks + count(({ field }) => field === 'sync'))),
  };
}

/** How many it has cost. */
export function costOf({ network }) {
  const mutations = network.requests.filter(isMutation).length;
  return { mutations, queries: network.requests.length - mutations };
}

/** Mutations and queries each stay within their budget. */
export function checkRequests(world) {
  const [budget, cost] = [budgetOf(world), costOf(world)];
  for (const kind of ['mutations', 'queries']) {
    ensure(cost[kind] <= budget[kind], BOUNDED, () => `${cost[kind]} ${kind} were sent, of ${budget[kind]} allowed.`);
  }
}
