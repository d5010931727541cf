import { budgetOf, costOf } from './check-requests.ts';
import { canKnowCount } from './check-screens.ts';

/** A line for each kind of failure, with its first seeds. */
export function listFailures(failures) {
  return [...new Set(failures.map(({ violation }) => violation.kind))].map((kind) => {
    const seeds = failures.filter(({ violation }) => violation.kind === kind).map(({ history }) => history.seed);
    return `  ${seeds.length} like "${kind}": ${seeds.slice(0, 10).join(', ')}`;
  });
}

/** A failure in words, with what it takes to see it again. */
export function describeFailure({ history, world, violation }) {
  const { seed, target, habits, size } = history;
  const requests = world.network.requests.slice(0, 40).map(({ name, variables, fault, sentAt, endedAt }) => {
    const [from, to] = [sentAt, endedAt].map((time) => time - world.network.requests[0].sentAt);
    return `  ${from}-${to} ms ${name} ${JSON.stringify(variables)}${fault ? ` (${fault})` : ''}`;
  });
  return [
    `Broken: ${violation.check}. ${violation.message}`,
    `Shape: ${world.shape.name}. Client: ${target}. Run it again with MODEL_SEED=${seed} MODEL_HISTORIES=1.`,
    `Habits: ${
      Object.keys(habits)
        .filter((habit) => habits[habit])
        .join(', ') || 'none'
    }.`,
    `Steps, shortened, with ${size} rows on the server and List mounted:`,
    ...world.story.map((words) => `  ${words}`),
    'Requests:',
    ...requests,
  ].join('\n');
}

/** Adds what a history has been through to the totals of a run. */
export function addToTotals(totals, history, { world, violation }) {
  const { network, database, edits, tally, shape } = world;
  const counts = {
    histories: 1,
    'histories that failed': violation ? 1 : 0,
    [`histories on ${history.target}`]: 1,
    'histories with optimistic and updates by field': history.habits.byField,
    'histories with 40 or more entries pending': world.longestQueue >= 40,
    'histories that needed a pull to refresh': world.wasRefreshed,
    'histories with a totalCount': shape.hasCursors,
    'histories whose totalCount was checked to the end': shape.hasCursors && canKnowCount(world),
    edits: edits.size,
    'edits that landed': database.log.length,
    'edits that were refused': database.refused.size,
    'edits without @offline': [...edits.values()].filter(({ isDirect }) => isDirect).length,
    'edits that named a temporary id': [...edits.values()].filter(({ variables }) =>
      Object.values(variables).some((value) => world.temporaryIds.has(value)),
    ).length,
    'edits left blocked': world.app.client.outbox.list().filter(({ status }) => status === 'blocked').length,
    restarts: tally.restarts,
    requests: network.requests.length,
  };
  for (const { fault } of network.requests)
    if (fault) counts[`requests: ${fault}`] = (counts[`requests: ${fault}`] ?? 0) + 1;
  const [budget, cost] = [budgetOf(world), costOf(world)];
  for (const kind of ['mutations', 'queries']) {
    Object.assign(counts, { [`${kind} sent`]: cost[kind], [`${kind} allowed`]: budget[kind] });
  }
  for (const [name, count] of Object.entries(counts)) totals[name] = (totals[name] ?? 0) + Number(count ?? 0);
}
