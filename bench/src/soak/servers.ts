import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { randomUUID } from 'node:crypto';
import { post } from '../../../e2e/support/api.ts';
import { compile } from '../harness/build.ts';
import type { Run } from '../harness/run.ts';
import { startWorker } from '../harness/worker.ts';
import type { ServerCommands } from '../server/commands.ts';
import { deploy, untilSubscribers } from '../tracker/deployment.ts';
import { heapProbe, type Subject } from './subject.ts';

const EVENTS = 'subscription ($projectId: ID!) { taskEvents(projectId: $projectId) { kind } }';
const CREATE = 'mutation ($input: CreateTaskInput!) { createTask(input: $input) { id } }';
const PAGE = 'query ($id: ID!) { project(id: $id) { tasks { edges { node { id title assignee { name } } } } } }';
const DELETE = 'mutation ($id: ID!) { deleteTask(id: $id) }';

const together = (count: number, work: () => Promise<void>): Promise<unknown> =>
  Promise.all(Array.from({ length: count }, work));

/** The generated server with metrics on. Every operation has a new name and text, and runs often enough to be compiled. */
export async function generatedServer(run: Run): Promise<Subject> {
  // The cache of operations holds about 1,750 of these, and must be full before the first laps that are compared.
  const [clients, each] = run.quick ? [2, 5] : [10, 50];
  const worker = startWorker<ServerCommands>(run, await compile('server/sides/graphloom-metrics.ts', 'server'));
  const { origin } = new URL(await worker.call('listen'));
  let operations = 0;

  async function runNewOperation(): Promise<void> {
    const name = `n${++operations}`;
    const query = `query ${name} { project(id: "1") { ${name}: name tasks { id title assignee { id name } } } }`;
    for (let repeat = 0; repeat < 3; repeat++) {
      const { data } = await post(origin, { query });
      strictEqual((data?.project as Record<string, unknown> | undefined)?.[name], 'Project 1');
    }
  }

  return {
    work: `${clients * each} new operations, thrice each`,
    heap: () => worker.call('heap'),
    lap: () =>
      together(clients, async () => {
        for (let done = 0; done < each; done++) await runNewOperation();
      }),
  };
}

/** The tracker on Postgres. Sockets come and go while tasks are made, listed, refused and deleted. */
export async function trackerServer(run: Run): Promise<Subject> {
  const [clients, each] = run.quick ? [2, 2] : [10, 8];
  const { env, heap } = await heapProbe();
  const deployment = await deploy(run, env);
  const { owner } = deployment;
  const projects = await Promise.all(Array.from({ length: clients }, () => owner.createProject()));

  async function useTask(projectId: string, events: AsyncIterator<unknown>): Promise<void> {
    const input = { projectId, title: 'Soak', assigneeId: owner.id };
    const { data } = await owner.send(CREATE, { input }, { 'idempotency-key': randomUUID() });
    ok(data);
    const { id } = data.createTask as { id: string };
    deepStrictEqual((await events.next()).value, { data: { taskEvents: { kind: 'CREATED' } } });
    await owner.get(PAGE, { id: projectId });
    await owner.get(DELETE, { id });
    await events.next();
    strictEqual((await owner.send(DELETE, { id })).errors?.[0]?.extensions.code, 'NOT_FOUND');
  }

  return {
    work: `${clients} sockets, ${clients * each * 4} requests`,
    heap,
    async lap() {
      const sessions = projects.map((projectId) => {
        const socket = owner.socket();
        return { projectId, socket, events: socket.iterate({ query: EVENTS, variables: { projectId } }) };
      });
      await untilSubscribers(deployment, clients);
      await Promise.all(
        sessions.map(async ({ projectId, socket, events }) => {
          for (let done = 0; done < each; done++) await useTask(projectId, events);
          await socket.dispose();
        }),
      );
      await untilSubscribers(deployment, 0);
    },
  };
}
