// One user's app on a kitchens server, with a line to it that a test can cut.
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { driverOf } from './drivers.ts';
import { fakeClock } from './world.ts';

/** A line to the server that a test can cut, and that keeps all that it has been told. */
function wire() {
  const open = new Set();
  const line = {
    isCut: false,
    heard: '',
    requests: [],
    /** The streams and sockets that are open. */
    connections: () => open.size,
    /** Awaited before an answer that is no stream is passed on. */
    beforeAnswer() {},
    cut() {
      line.isCut = true;
      for (const close of [...open]) close();
    },
    async fetch(url, init) {
      if (line.isCut) throw new TypeError('fetch failed');
      const body = JSON.parse(init.body);
      line.requests.push(body);
      const controller = new AbortController();
      const close = () => {
        open.delete(close);
        controller.abort();
      };
      init.signal?.addEventListener('abort', close);
      const isStream = init.headers.accept === 'text/event-stream';
      if (isStream) open.add(close);
      const response = await fetch(url, { ...init, signal: controller.signal });
      if (!isStream) await line.beforeAnswer(body);
      const listen = new TransformStream({
        transform(bytes, next) {
          line.heard += Buffer.from(bytes);
          next.enqueue(bytes);
        },
      });
      return new Response(response.body.pipeThrough(listen), response);
    },
    WebSocket: class extends WebSocket {
      constructor(...args) {
        super(...args);
        const close = () => this.terminate();
        open.add(close);
        this.on('message', (text) => (line.heard += text)).on('close', () => open.delete(close));
        if (line.isCut) queueMicrotask(close);
      }
    },
  };
  return line;
}

/** One user's device. `start` opens the app again on the same storage. */
export async function device(site, target, user, { transport = 'SSE', config, ...options } = {}) {
  const generated = await site.box.load(target, { fragmentMasking: false, ...config });
  const [line, clock, problems, storage] = [wire(), fakeClock(), [], generated.memoryStorage?.()];
  const own = {
    line,
    clock,
    problems,
    generated,
    /** Everything in the storage, as text. */
    stored: async () => JSON.stringify([...(await storage.read(''))]),
    start() {
      const app = driverOf(target, generated, {
        url: site.url,
        fetch: line.fetch,
        ...(transport === 'WebSocket' && { wsUrl: site.url.replace('http', 'ws'), WebSocket: line.WebSocket }),
        headers: { authorization: user },
        onProblem: (problem) => problems.push(problem),
        clock,
        storage,
        user,
        ...options,
      });
      onTestFinished(() => app.close());
      own.app = app;
      return app;
    },
    async mend() {
      line.isCut = false;
      await own.app.reconnect?.();
      await clock.advance(5);
    },
  };
  own.start();
  return own;
}
