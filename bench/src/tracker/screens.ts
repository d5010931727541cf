// Two servers, each on a Postgres of its own, have one project with 50 assigned tasks and 2,000 open boards, each on a
// WebSocket of its own. Ten accounts share the sockets. On one server a board is the `TaskEvents` subscription of the
// web app of release 0.1.0, and on the other it is today's `BoardPage` query, followed. A sample runs from sending a
// mutation until the last socket has a task's new title. The clients are all in this process, so their parsing is part
// of the time. GRAPHLOOM_RELEASED names a built checkout of that release. Without it, today's server sends the events.
import { ok } from 'node:assert';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Account, signUp } from '../../../e2e/support/api.ts';
import { ROOT } from '../../../e2e/support/workspace.ts';
import { buildTasks } from '../harness/build.ts';
import type { Benchmark, Run } from '../harness/run.ts';
import { forSides, interleave, mapSides, timed } from '../harness/sampling.ts';
import { atMost, compare, figure } from '../harness/table.ts';
import { type Deployment, deploy, OPENED_TOGETHER, untilSubscribers } from './deployment.ts';

const RENAME = 'mutation Rename($id: ID!, $title: String!) { updateTask(id: $id, patch: { title: $title }) { id } }';
const TASKS = 50;
const SYNCED = 'Synced screens';

/** How a board hears of changes. */
interface Side {
  readonly deployment: Deployment;
  request(projectId: string): { query: string; variables: Record<string, unknown> };
  /** Resolves once these streams, and `count` in all, will get every change. */
  opened(streams: readonly AsyncIterator<unknown>[], count: number): Promise<unknown>;
}

const readJson = async (path: string) => JSON.parse(await readFile(join(ROOT, path), 'utf8'));

function operationIn(documents: Record<string, string>, start: string): string {
  const text = Object.values(documents).find((one) => one.startsWith(start));
  ok(text, `The web app has no ${start}.`);
  return text;
}

async function events(run: Run, checkout: string | undefined): Promise<Side> {
  const query = operationIn(
    (await readJson('packages/schema/releases/0.1.0.json')).clients.web,
    'subscription TaskEvents',
  );
  const deployment = await deploy(run, {}, { checkout, flags: run.profileFlags('events') });
  return {
    deployment,
    request: (projectId) => ({ query, variables: { projectId } }),
    opened: (_streams, count) => untilSubscribers(deployment, count),
  };
}

async function synced(run: Run): Promise<Side> {
  await buildTasks('@graphloom/web#codegen');
  const query = operationIn(await readJson('apps/web/src/generated/persisted-documents.json'), 'query BoardPage');
  return {
    deployment: await deploy(run, {}, { flags: run.profileFlags('synced') }),
    request: (id) => ({ query, variables: { id, filter: {} }, extensions: { sync: { version: 1, follow: true } } }),
    opened: (streams) => Promise.all(streams.map((stream) => stream.next())),
  };
}

/** Opens the boards, and gives what takes one sample. */
async function prepare(run: Run, side: Side, count: number, people: number): Promise<() => Promise<number>> {
  const { server, owner } = side.deployment;
  const members = await Promise.all(Array.from({ length: people }, (_, n) => signUp(server.url, `Member ${n}`)));
  const memberFor = (n: number): Account => members[n % people] as Account;
  const projectId = await owner.createProject();
  for (const member of members) await owner.addMember(projectId, member);
  let id = '';
  for (let n = 0; n < TASKS; n++) id = await owner.createTask(projectId, `Task ${n}`, { assigneeId: memberFor(n).id });

  const streams: AsyncIterator<unknown>[] = [];
  while (streams.length < count) {
    const more = Array.from({ length: Math.min(OPENED_TOGETHER, count - streams.length) }, (_, n) => {
      const socket = memberFor(n).socket();
      run.defer(() => void socket.dispose());
      return socket.iterate(side.request(projectId));
    });
    await side.opened(more, streams.push(...more));
  }

  let changes = 0;
  return async () => {
    const title = `Title ${++changes}`;
    const { ms, value } = await timed(() =>
      Promise.all([Promise.all(streams.map((stream) => stream.next())), owner.get(RENAME, { id, title })]),
    );
    for (const answer of value[0]) {
      const text = JSON.stringify(answer.value);
      ok(text.includes(`"title":"${title}"`) && !text.includes('"errors"'), `A board got ${text}`);
    }
    return ms;
  };
}

/** What a change costs with many synced screens on one project, beside hand-written events. */
export const screens: Benchmark = async (run) => {
  const [count, people] = run.quick ? [50, 2] : [2000, 10];
  const checkout = process.env.GRAPHLOOM_RELEASED || undefined;
  const sides = {
    [checkout ? 'Events of release 0.1.0' : "Today's taskEvents"]: await events(run, checkout),
    [SYNCED]: await synced(run),
  };
  const renames = await forSides(sides, (side) => prepare(run, side, count, people));

  const times = await interleave(renames, run.quick ? { rounds: 2 } : { warmUp: 5, rounds: 15 }, (rename) => rename());
  const costs = await forSides(renames, (rename, name) => (sides[name] as Side).deployment.postgres.measure(rename));
  const statements = mapSides(costs, (cost) => [cost.statements + cost.logReads]);
  const memory = await forSides(sides, async ({ deployment }) => [
    (await deployment.gauge('process_resident_memory_bytes')) / 1e6,
  ]);
  const work = `A change reaches ${figure(count)} boards`;
  return [
    ...compare(work, 'ms', times, { [SYNCED]: atMost(2) }),
    ...compare(work, 'statements', statements),
    ...compare("The server's resident memory", 'MB', memory),
  ];
};
