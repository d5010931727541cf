import { context } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  ParentBasedSampler,
  SamplingDecision,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { coldAndWarm } from '../support/transports.ts';

const SCHEMA = `type Query { orders(first: Int, tag: String): [Order!]! boom: Int many: [Order] }
  type Order { id: ID! label: String quiet: String buyer: String sold: Int }`;

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

async function start(telemetry = {}, sampler = undefined) {
  const reader = new Reader();
  const spans = new InMemorySpanExporter();
  const tracerProvider = new NodeTracerProvider({ sampler, spanProcessors: [new SimpleSpanProcessor(spans)] });
  tracerProvider.register();
  onTestFinished(() => context.disable());
  const app = {
    Query: {
      orders: async () => {
        tracerProvider.getTracer('database').startSpan('select').end();
        return Array.from({ length: 7 }, (_, id) => ({ id }));
      },
      many: () => Array(3000).fill({}),
      boom: () => Promise.reject(new Error('Boom')),
    },
    Order: {
      sold: () => Object.assign(new Error('Sold out'), { extensions: { code: 'SOLD_OUT', errorDetail: 'SEASONAL' } }),
      label: () => 'a',
      quiet: () => 'b',
      buyer: { batch: async (orders) => orders.map(() => 'c') },
    },
  };
  const meterProvider = new MeterProvider({ readers: [reader] });
  const { post } = await serve(await project(SCHEMA).load('server'), {
    services: { app },
    telemetry: { meterProvider, tracerProvider, ignoreFields: ['Order.quiet'], ...telemetry },
  });
  async function points(name) {
    const [{ metrics }] = (await reader.collect()).resourceMetrics.scopeMetrics;
    const { dataPoints } = metrics.find(({ descriptor }) => descriptor.name === name);
    return dataPoints.map(({ attributes, value }) => ({ ...attributes, count: value.count ?? value }));
  }
  return { post, points, spans };
}

test('operations, resolvers and batches are measured alike on every run', async () => {
  const reports = [];
  const { post, points, spans } = await start({
    labels: () => ({ tenant: 'acme' }),
    onOperation: (report) => reports.push(report),
  });
  await coldAndWarm(post, 'query Board { orders(first: 10) { id label quiet buyer } }');

  const labels = {
    'gql.operation': 'query',
    'gql.operation.name': 'Board',
    'gql.query.complexity': '50',
    'gql.query.sig.hash': expect.stringMatching(/^[\da-f]{16}$/),
    outcome: 'success',
    tenant: 'acme',
  };
  expect(await points('gql.query')).toEqual([{ ...labels, count: 3 }]);
  expect(await points('gql.resolver')).toEqual([
    { ...labels, 'gql.field': 'Query.orders', count: 3 },
    { ...labels, 'gql.field': 'Order.label', count: 21 },
  ]);
  expect(await points('gql.dataLoader')).toEqual([
    { ...labels, 'gql.field': 'Order.buyer', 'gql.loaderName': 'Order.buyer', 'gql.loaderBatchSize': '10', count: 3 },
  ]);
  expect(reports).toMatchObject(Array(3).fill({ labels, answer: { data: {} } }));

  const finished = spans.getFinishedSpans();
  const nameOf = (id) => finished.find((span) => span.spanContext().spanId === id)?.name;
  const parents = (name) =>
    finished.filter((span) => span.name === name).map((span) => nameOf(span.parentSpanContext?.spanId));
  expect(parents('select')).toEqual(Array(3).fill('Query.orders'));
  expect(parents('Order.buyer')).toEqual(Array(3).fill('query Board'));
});

test('a hook that throws does not cost the client its answer', async () => {
  const { post } = await start({ onOperation: () => JSON.parse('{') });
  expect(await post('{ __typename }')).toEqual({ data: { __typename: 'Query' } });
});

test("with the user's labels or without, each outcome and size has a series of its own", async () => {
  for (const telemetry of [{}, { labels: () => ({ tenant: 'acme' }) }]) {
    const { post, points } = await start(telemetry);
    const query = 'query ($n: Int, $fail: Boolean!) { orders(first: $n) { id } boom @include(if: $fail) }';
    for (const [n, fail] of [
      [1, false],
      [1, true],
      [9, false],
      [1, false],
    ])
      await post(query, { n, fail });
    const series = (await points('gql.query')).map((point) => [
      point['gql.query.complexity'],
      point.outcome,
      point.count,
    ]);
    expect(series).toEqual([
      ['5', 'success', 2],
      ['5', 'failure', 1],
      ['20', 'success', 1],
    ]);
  }
});

test('what a resolver starts under an operation that is not sampled is not sampled either', async () => {
  const root = {
    shouldSample: (_context, _id, name) => ({
      decision: name === 'query' ? SamplingDecision.NOT_RECORD : SamplingDecision.RECORD_AND_SAMPLED,
    }),
  };
  const { post, spans } = await start({ meterProvider: undefined }, new ParentBasedSampler({ root }));
  await post('{ orders { id } }');
  await post('query Kept { orders { id } }');
  expect(spans.getFinishedSpans().map(({ name }) => name)).toEqual(['select', 'Query.orders', 'query Kept']);
});

test('errors are counted by code, refusals too', async () => {
  const { post, points } = await start();
  await post('{ boom }');
  await post('{ nope }');
  expect(await points('gql.error')).toMatchObject([
    { 'gql.errorCode': 'INTERNAL', count: 1 },
    { 'gql.errorCode': 'BAD_REQUEST', count: 1 },
  ]);
  expect(await points('gql.query')).toMatchObject([{ outcome: 'failure', 'gql.operation.name': 'anonymous' }]);
});

test('a signature ignores aliases, literals and order, and nothing else', async () => {
  const { post, points } = await start();
  await post('query A { orders(first: 1, tag: "a") { id label } }');
  await post('query A { all: orders(tag: "b", first: 2) { text: label id } }');
  await post('query A { orders(first: 1, tag: "a") { id } }');
  expect((await points('gql.query')).map(({ count }) => count)).toEqual([2, 1]);
});

test('names and hashes past the first 100 become --others--', async () => {
  const { post, points } = await start();
  for (let i = 0; i < 105; i++) await post(`query Q${i} { __typename }`);
  const series = await points('gql.query');
  expect(series).toHaveLength(101);
  expect(series.at(-1)).toMatchObject({
    'gql.operation.name': '--others--',
    'gql.query.sig.hash': '--others--',
    count: 5,
  });
});

test('how many values a label may take is a setting, which holds for paths too', async () => {
  const { post, points } = await start({ maxLabelValues: 2 });
  for (let i = 0; i < 5; i++) await post(`query Q${i} { b${i}: boom }`);
  expect(
    (await points('gql.error')).map((point) => [point['gql.operation.name'], point['gql.path'], point.count]),
  ).toEqual([
    ['Q0', '[b0]', 1],
    ['Q1', '[b1]', 1],
    ['--others--', '--others--', 3],
  ]);
});

test('an error has its path without indexes, and its detail', async () => {
  const { post, points } = await start();
  await post('{ orders { sold } }');
  await post(`{ ${'boom '.repeat(200)} }`);
  expect(await points('gql.error')).toMatchObject([
    { 'gql.errorCode': 'SOLD_OUT', 'gql.errorDetail': 'SEASONAL', 'gql.path': '[orders, number, sold]', count: 7 },
    { 'gql.errorCode': 'BAD_REQUEST', 'gql.errorDetail': 'aliases', 'gql.path': '[]', count: 1 },
  ]);
});

test("spans have OpenTelemetry's GraphQL attributes, and no literal of the request", async () => {
  const { post, spans } = await start();
  await post('query Board {\n  # of ada@example.com\n  orders(first: 10, tag: "hunter2") { name: label }\n  boom\n}');
  const attributesOf = (name) => spans.getFinishedSpans().find((span) => span.name === name).attributes;
  expect(attributesOf('query Board')).toMatchObject({
    'graphql.operation.type': 'query',
    'graphql.operation.name': 'Board',
    'graphql.document': 'query Board { orders(first: ? tag: ?) { name: label } boom }',
    'error.type': 'INTERNAL',
  });
  expect(attributesOf('Order.label')).toEqual({
    'graphql.field.name': 'label',
    'graphql.field.path': 'orders.0.name',
    'graphql.field.type': 'String',
    'graphql.parent.name': 'Order',
  });
});

test('an operation has only so many spans, though all its resolvers are measured', async () => {
  const { post, points, spans } = await start();
  await post('{ many { label } }');
  expect((await points('gql.resolver')).at(-1)).toMatchObject({ 'gql.field': 'Order.label', count: 3000 });
  expect(spans.getFinishedSpans()).toHaveLength(1001);
});
