import type { FastifyInstance } from 'fastify';

const GRACE_MS = 20_000;
const SWEEP_MS = 100;

/** Lets `app.close()` finish the requests that have begun, for a time, without waiting on their kept-alive sockets. */
export function drainOnClose(app: FastifyInstance): void {
  app.addHook('preClose', async () => {
    const sweep = setInterval(() => app.server.closeIdleConnections(), SWEEP_MS).unref();
    const deadline = setTimeout(() => app.server.closeAllConnections(), GRACE_MS).unref();
    app.server.once('close', () => {
      clearInterval(sweep);
      clearTimeout(deadline);
    });
  });
}
