import { tmpdir } from 'node:os';
import { execa } from 'execa';
import which from 'which';
import { freePort, HOST } from './ports.ts';
import { type Service, startService } from './service.ts';

/** A Redis server that keeps nothing on disk. */
export interface Redis {
  readonly url: string;
  command(...words: string[]): Promise<unknown>;
  stop(signal?: NodeJS.Signals): Promise<unknown>;
  start(): Promise<void>;
}

/** Starts Redis on a free loopback port. */
export async function startRedis(): Promise<Redis> {
  const program = which.sync('redis-server', { nothrow: true });
  if (!program) throw new Error('There is no Redis. Put `redis-server` on PATH.');
  const port = String(await freePort());
  let service: Service;

  const redis: Redis = {
    url: `redis://${HOST}:${port}`,
    command: (...words) => execa('redis-cli', ['-e', '-h', HOST, '-p', port, ...words]),
    stop: (signal) => service.stop(signal),
    async start() {
      service = startService(
        program,
        ['--bind', HOST, '--port', port, '--save', '', '--dbfilename', `none-${port}.rdb`],
        tmpdir(),
        {},
      );
      await service.printed('Ready to accept connections');
    },
  };
  await redis.start();
  return redis;
}
