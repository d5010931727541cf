import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { USER_ENV } from './workspace.ts';

/** A command that runs until it is stopped. */
export interface Service {
  /** Everything that it has printed. */
  output(): string;
  /** Resolves once it has printed this. Rejects, with its output, if it ends first. */
  printed(text: string): Promise<void>;
  /** Presses Ctrl-C, or sends another signal, and gives its exit status once it has ended. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Starts a command in a process group of its own, as a terminal would. */
export function startService(
  command: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  user?: { uid: number; gid: number },
): Service {
  const child = spawn(command, args, {
    cwd,
    env: { ...USER_ENV, ...env },
    ...user,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  let running = true;
  const ended = once(child, 'close').finally(() => {
    running = false;
  });
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      output += chunk;
      child.emit('output');
    });
  }

  return {
    output: () => output,
    async printed(text) {
      while (!output.includes(text)) {
        if (!running) throw new Error(`${command} ${args.join(' ')} ended before it printed "${text}":\n${output}`);
        await Promise.race([once(child, 'output'), ended]);
      }
    },
    async stop(signal = 'SIGINT') {
      if (running && child.pid) process.kill(-child.pid, signal);
      return (await ended)[0];
    },
  };
}
