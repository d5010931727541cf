import getPort from 'get-port';

/** Everything that a test starts listens here. */
export const HOST = '127.0.0.1';

/** A loopback port that nothing is using. */
export function freePort(): Promise<number> {
  return getPort({ host: HOST });
}
