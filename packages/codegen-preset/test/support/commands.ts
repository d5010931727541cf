import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { expect, onTestFinished } from 'vitest';
import { binOf, GRAPHLOOM, run } from './sandbox.ts';

/** Runs the real `graphql-codegen`. It prints nothing when NODE_ENV is 'test'. */
export const codegen = (box, ...args) =>
  run(binOf('graphql-codegen'), args, { cwd: box.dir, env: { ...process.env, NODE_ENV: '' } });

/** Starts `graphloom generate --watch`. `said` and `complained` wait for a line that matches. */
export function watch(box, ...flags) {
  const child = spawn(process.execPath, [GRAPHLOOM, 'generate', '--watch', ...flags], { cwd: box.dir });
  onTestFinished(() => child.kill());
  const reader = (stream) => {
    const lines = createInterface(stream)[Symbol.asyncIterator]();
    return async (pattern) => {
      while (!pattern.test((await lines.next()).value ?? expect.unreachable('The watcher has ended.')));
    };
  };
  return { child, said: reader(child.stdout), complained: reader(child.stderr) };
}
