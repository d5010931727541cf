import { setImmediate as tick } from 'node:timers/promises';
import { ApolloGateway, IntrospectAndCompose } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginInlineTrace } from '@apollo/server/plugin/inlineTrace';
import { Trace } from '@apollo/usage-reporting-protobuf';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { coldAndWarm, RUNS_TO_COMPILE } from '../support/transports.ts';

const SCHEMA = 'type Kiln @key(fields: "id") { id: ID! heat: Int } type Query { kilns(count: Int! = 2): [Kiln!]! }';
const ASK = { 'apollo-federation-include-trace': 'ftv1' };

async function start(options, schema = SCHEMA) {
  const app = {
    Query: { kilns: (_parent, { count }) => tick(Array.from({ length: count }, (_, id) => ({ id }))) },
    Kiln: { heat: { batch: (kilns) => tick(kilns.map(({ id }) => (id === 1 ? new Error('password=hunter2') : 900))) } },
  };
  return serve(await project(schema).load('server'), { mocks: true, services: { app }, production: true, ...options });
}

const decode = ({ extensions }) => Trace.decode(Buffer.from(extensions.ftv1, 'base64'));

test('a trace has every field with its types and times, and errors as the client gets them', async () => {
  const { post } = await start();
  const before = Math.floor(Date.now() / 1000);
  const answers = await coldAndWarm(post, '{ all: kilns { id heat } }', {}, ASK, RUNS_TO_COMPILE);
  for (const trace of [answers[0], answers.at(-1)].map(decode)) {
    const kiln = (index, more) => ({
      index,
      child: [
        { responseName: 'id', type: 'ID!', parentType: 'Kiln' },
        { responseName: 'heat', type: 'Int', parentType: 'Kiln', ...more },
      ],
    });
    const error = [{ message: 'Internal server error.', location: [{ line: 1, column: 19 }] }];
    const all = { responseName: 'all', originalFieldName: 'kilns', type: '[Kiln!]!', parentType: 'Query' };
    expect(trace.root.child).toMatchObject([{ ...all, child: [kiln(0), kiln(1, { error })] }]);
    expect(JSON.stringify(trace)).not.toContain('hunter2');

    const [kilns] = trace.root.child;
    const heat = kilns.child[0].child[1];
    const times = [kilns.startTime, kilns.endTime, heat.startTime, heat.endTime, trace.durationNs];
    expect([times, heat.endTime > heat.startTime]).toEqual([times.toSorted((a, b) => a - b), true]);
    expect(trace.startTime.seconds).toBeGreaterThanOrEqual(before);
    expect(trace.endTime.seconds).toBeGreaterThanOrEqual(trace.startTime.seconds);
  }
});

test('a trace of a very large answer is cut short, and says so', async () => {
  const trace = decode(await (await start()).post('{ kilns(count: 20000) { id } }', {}, ASK));
  expect([trace.isIncomplete, trace.root.child[0].child.length]).toEqual([true, 5000]);
});

test('only a subgraph gives one, when it is asked and has not been told not to', async () => {
  const query = '{ kilns { id } }';
  const plain = SCHEMA.replace(/@key\(.*?\)/, '');
  expect(await (await start()).post(query)).not.toHaveProperty('extensions');
  expect(await (await start({ federatedTraces: false })).post(query, {}, ASK)).not.toHaveProperty('extensions');
  expect(await (await start({}, plain)).post(query, {}, ASK)).not.toHaveProperty('extensions');
});

test('Apollo Gateway asks for it, and puts it in its own', async () => {
  // The gateway would otherwise report its use to its maker.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const supergraphSdl = new IntrospectAndCompose({ subgraphs: [{ name: 'kilns', url: (await start()).url }] });
  const gateway = new ApolloServer({
    gateway: new ApolloGateway({ supergraphSdl }),
    plugins: [ApolloServerPluginInlineTrace()],
  });
  await gateway.start();
  onTestFinished(() => gateway.stop());

  const http = { method: 'POST', headers: new Map(Object.entries(ASK)), search: '', body: {} };
  const { body } = await gateway.executeOperation({ query: '{ kilns { id } }', http });
  const { fetch } = decode(body.singleResult).queryPlan;
  expect(fetch).toMatchObject({ serviceName: 'kilns', trace: { root: { child: [{ responseName: 'kilns' }] } } });
});
