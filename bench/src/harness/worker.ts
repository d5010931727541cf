import { fork } from 'node:child_process';
import { once } from 'node:events';
import { basename, dirname } from 'node:path';
import { PRODUCTION_ENV } from './build.ts';
import type { Run } from './run.ts';
import type { Commands, Reply } from './serve-commands.ts';

/** A process of its own for one side, so that no side shares a heap or compiled code with another. */
export interface Worker<Api extends Commands> {
  /** Runs one of its commands. Wait for it before the next. */
  call<Name extends keyof Api>(name: Name, ...args: Parameters<Api[Name]>): Promise<Awaited<ReturnType<Api[Name]>>>;
  stop(): Promise<unknown>;
}

/** Starts a compiled script that calls `serveCommands`. */
export function startWorker<Api extends Commands>(run: Run, script: string, flags: string[] = []): Worker<Api> {
  const label = [basename(dirname(dirname(script))), basename(script, '.js'), ...flags].join('-');
  const execArgv = ['--expose-gc', ...flags, ...run.profileFlags(label)];
  const child = fork(script, { execArgv, env: PRODUCTION_ENV, silent: true });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on('data', (chunk) => {
      output += chunk;
    });
  }
  const ended = once(child, 'exit');
  const failure = ended.then((): Reply[] => [{ error: `The process ended.\n${output}` }]);

  const worker: Worker<Api> = {
    async call(name, ...args) {
      child.send({ name, args });
      const [reply] = (await Promise.race([once(child, 'message'), failure])) as [Reply];
      if (reply.error !== undefined) throw new Error(`${label}, in ${String(name)}: ${reply.error}`);
      return reply.value as never;
    },
    stop() {
      if (child.connected) child.disconnect();
      return ended;
    },
  };
  run.defer(worker.stop);
  return worker;
}
