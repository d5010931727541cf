// Each server is a process on loopback that answers one query from memory: a project, its 20 tasks, and their assignees
// in one batch. autocannon loads them in turn from this process, over 32 connections. Every response must be the
// expected text, and every request must have made both lookups once. On few cores autocannon itself holds back the
// fastest servers, so each server's own CPU time is given too.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import autocannon from 'autocannon';
import { projectOf } from '../board/data.ts';
import { compile } from '../harness/build.ts';
import type { Benchmark } from '../harness/run.ts';
import { forSides, interleave, pluck } from '../harness/sampling.ts';
import { atLeast, compare } from '../harness/table.ts';
import { startWorker } from '../harness/worker.ts';
import type { ServerCommands } from './commands.ts';

const SERVERS = {
  Graphloom: 'graphloom',
  'Graphloom with metrics': 'graphloom-metrics',
  'Mercurius with JIT and loaders': 'mercurius',
  'Apollo Server': 'apollo',
  Yoga: 'yoga',
  'Fastify with no GraphQL': 'fastify',
};

const QUERY = `query Project($id: ID!) {
  project(id: $id) { id name tasks { id title completed priority assignee { id name } } }
}`;

const REQUEST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ query: QUERY, operationName: 'Project', variables: { id: '1' } }),
} as const;

function expectedAnswer(): unknown {
  const selected = (key: string, value: unknown): unknown =>
    key === '__typename' || key === 'labels' ? undefined : value;
  return JSON.parse(JSON.stringify({ data: { project: projectOf('1', 20) } }, selected));
}

/** The generated server against Mercurius, Apollo Server, Yoga and plain Fastify. */
export const server: Benchmark = async (run) => {
  const servers = await forSides(SERVERS, async (name) => {
    const worker = startWorker<ServerCommands>(run, await compile(`server/sides/${name}.ts`, 'server'));
    const url = await worker.call('listen');
    const expectBody = await (await fetch(url, REQUEST)).text();
    deepStrictEqual(JSON.parse(expectBody), expectedAnswer());
    return { worker, url, expectBody };
  });

  const plan = run.quick ? { rounds: 1 } : { warmUp: 4, rounds: 31 };
  const samples = await interleave(servers, plan, async ({ worker, url, expectBody }, name) => {
    const before = await worker.call('usage');
    const length = run.quick ? { amount: 320, sampleInt: 50 } : { duration: 0.4, sampleInt: 100 };
    const result = await autocannon({ ...REQUEST, ...length, url, expectBody, connections: 32 });
    const after = await worker.call('usage');

    const { errors, non2xx, mismatches, requests, start, finish } = result;
    strictEqual(errors + non2xx + mismatches, 0, `${name} failed a request, or changed its answer.`);
    ok(after.projects - before.projects >= requests.total, `${name} answered without looking the project up.`);
    strictEqual(after.users, after.projects, `${name} did not batch its assignees.`);
    return {
      rate: (requests.total * 1000) / (finish.getTime() - start.getTime()),
      cpu: (after.cpu - before.cpu) / (after.projects - before.projects),
    };
  });

  const targets = { 'Mercurius with JIT and loaders': atLeast(1.3), 'Apollo Server': atLeast(3.5) };
  return [
    ...compare('A project with 20 tasks', 'requests/s', pluck(samples, 'rate'), targets),
    ...compare("The server's CPU for a request", 'µs', pluck(samples, 'cpu')),
  ];
};
