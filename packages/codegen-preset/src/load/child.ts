import { fork } from 'node:child_process';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGE_ROOT } from '../package-root.ts';
import { listFolder, noteUsed } from './disk.ts';

const TIMEOUT_SECONDS = 120;

/** What the child is asked: to call a function that one of our modules exports. */
export interface ChildRequest {
  readonly module: string;
  readonly name: string;
  readonly input: unknown;
}

/** What it answers. `files` are those of the user's that it has loaded. */
export interface ChildAnswer {
  readonly value?: unknown;
  readonly error?: string;
  readonly files: readonly string[];
}

/** Where a child runs. */
export interface ChildOptions<Result> {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv | undefined;
  /** For a task that reports a failure in its result: the message. */
  readonly failureIn?: (result: Result) => string | undefined;
}

/**
 * Calls `task`, an export of the module at `moduleUrl`, in a new process. That is for running the user's code: Node never
 * loads a module twice, and whatever the code opens must not keep the generator alive. Input and result are JSON.
 */
export async function inChild<Input, Result>(
  moduleUrl: string,
  task: (input: Input) => Promise<Result>,
  input: Input,
  { cwd, env = process.env, failureIn }: ChildOptions<Result>,
): Promise<Result> {
  const started = Date.now();
  const child = fork(built(new URL('./child-main.ts', import.meta.url).href), { cwd, env, execArgv: [] });
  const timer = setTimeout(() => child.emit('error', new Error(TOO_SLOW)), TIMEOUT_SECONDS * 1000);
  try {
    const { value, error, files } = await new Promise<ChildAnswer>((answer, reject) => {
      child.once('message', answer).once('error', reject);
      child.once('close', (status) => reject(new Error(`it ended the process, with status ${status}.`)));
      child.send({ module: built(moduleUrl), name: task.name, input } satisfies ChildRequest);
    });
    for (const file of files) noteUsed(file, started);
    const failure = error ?? failureIn?.(value as Result);
    if (failure !== undefined) lookForMissingModule(failure, files);
    if (error === undefined) return value as Result;
    throw new Error(error);
  } finally {
    clearTimeout(timer);
    child.kill('SIGKILL');
  }
}

/** A failure's cause may be a module that is not there yet, so a watcher is to know where that would appear. */
function lookForMissingModule(failure: string, files: readonly string[]): void {
  const missing = /Cannot find module ['"]([./].*?)['"]/.exec(failure)?.[1];
  for (const folder of new Set(files.map(dirname))) {
    listFolder(folder);
    if (!missing) continue;
    listFolder(resolve(folder, missing));
    listFolder(resolve(folder, missing, '..'));
  }
}

const TOO_SLOW = `it did not finish in ${TIMEOUT_SECONDS} seconds.`;

/** Node runs only the built code, also when tests have loaded the source. */
function built(moduleUrl: string): string {
  const file = fileURLToPath(moduleUrl);
  return join(PACKAGE_ROOT, 'dist', basename(dirname(file)), basename(file).replace(/\.ts$/, '.js'));
}
