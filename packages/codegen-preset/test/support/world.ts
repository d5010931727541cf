import { setImmediate as tick, setTimeout as timerTick } from 'node:timers/promises';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { project } from './sandbox.ts';
import { gate } from './transports.ts';

/** Lets everything that is not waiting for the clock or the test come to rest. */
export async function settle(turns = 25) {
  for (let i = 0; i < turns; i++) await (i % 10 === 9 ? timerTick() : tick());
}

/** A clock that moves only when it is told to. */
export function fakeClock() {
  let now = Date.UTC(2030, 0);
  const timers = new Set();
  return {
    now: () => now,
    random: () => 1,
    after(milliseconds, callback) {
      const timer = { at: now + milliseconds, callback };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    async advance(seconds) {
      await settle();
      now += seconds * 1000;
      for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.callback();
      await settle();
    },
  };
}

/** A network in front of a `fetch`, which a test can cut, slow down and look into. */
function fakeNetwork(fetch) {
  const holds = [];
  const net = {
    offline: false,
    /** So many of the next responses get lost on the way back. */
    lose: 0,
    requests: [],
    names: () => net.requests.map(({ operationName }) => operationName),
    /** The next request reaches the server, and its response waits for the gate. */
    hold: () => holds[holds.push(gate()) - 1],
    async fetch(url, init) {
      if (net.offline) throw new TypeError('fetch failed');
      const body = typeof init.body === 'string' ? init.body : init.body.get('operations');
      net.requests.push({ ...JSON.parse(body), headers: init.headers, signal: init.signal });
      const held = holds.shift();
      const isLost = net.lose > 0 && net.lose--;
      const response = await fetch(url, init);
      await held;
      if (isLost) throw new TypeError('fetch failed');
      return response;
    },
  };
  return net;
}

/** A generated server behind a fake network, and one client target generated for it. */
export async function world(target, { schema, documents, resolvers, server: options, config, files = {} }) {
  const box = project(schema, documents).write(files);
  const server = await box.load('server');
  const app = Fastify();
  onTestFinished(() => app.close());
  const services = { app: typeof resolvers === 'function' ? resolvers(server) : resolvers };
  await app.register(server.graphqlPlugin, { mocks: true, services, production: false, ...options });

  const generated = await box.load(target, { fragmentMasking: false, ...config });
  const net = fakeNetwork(server.createTestClient(app).fetch);
  const clock = fakeClock();
  const problems = [];
  const base = { url: '/graphql', fetch: net.fetch, clock, onProblem: (problem) => problems.push(problem) };
  return { box, app, net, clock, problems, generated, base };
}

/** Collects what a source emits, until the test ends. */
export function collect(source) {
  const results = [];
  const { unsubscribe } = source.subscribe((result) => results.push(result));
  onTestFinished(() => unsubscribe());
  return {
    results,
    unsubscribe,
    get last() {
      return results.at(-1);
    },
    get data() {
      return results.at(-1)?.data;
    },
  };
}
