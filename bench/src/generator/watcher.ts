import { ok } from 'node:assert';
import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { Kind, parse } from 'graphql';
import { PRODUCTION_ENV } from '../harness/build.ts';
import type { Run } from '../harness/run.ts';
import { timed } from '../harness/sampling.ts';
import { GENERATORS } from './cold-run.ts';
import { generatedOperations, readTree } from './project.ts';

const PATIENCE_MS = 60_000;
/** A save can raise several file events. Those of one edit must be over before the next. */
const BETWEEN_EDITS_MS = 60;

/** `graphloom generate --watch`, on a copied project. */
export interface Watcher {
  /** Saves a change to one query, and gives the milliseconds until the watcher says that it has updated its files. */
  edit(): Promise<number>;
  stop(): Promise<unknown>;
}

/** Starts a watcher, and waits for its first run. */
export async function startWatcher(run: Run, folder: string, env: NodeJS.ProcessEnv = {}): Promise<Watcher> {
  const queries = await queriesOf(join(folder, 'operations'));
  const args = [...run.profileFlags('watch'), ...GENERATORS.graphloom, '--watch'];
  const child = spawn(process.execPath, args, { cwd: folder, env: { ...PRODUCTION_ENV, ...env } });
  const ended = once(child, 'close');
  function stop(): Promise<unknown> {
    child.kill('SIGINT');
    return ended;
  }
  run.defer(stop);

  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  const lines = createInterface({ input: child.stdout });
  async function updated(): Promise<void> {
    const timer = globalThis.setTimeout(stop, PATIENCE_MS);
    try {
      for await (const [line] of on(lines, 'line', { close: ['close'] })) if (line.startsWith('Updated')) return;
      throw new Error(`The watcher updated nothing:\n${errors}`);
    } finally {
      clearTimeout(timer);
    }
  }
  await updated();

  let edits = 0;
  return {
    stop,
    async edit() {
      const { file, text, at } = queries[edits % queries.length] as Query;
      const alias = `edit${++edits}`;
      await setTimeout(BETWEEN_EDITS_MS);
      const { ms } = await timed(() => {
        writeFileSync(file, `${text.slice(0, at)} ${alias}: __typename ${text.slice(at)}`);
        return updated();
      });
      for (const client of ['web', 'mobile']) {
        const operations = await generatedOperations(folder, client);
        ok(
          operations.some((operation) => operation.includes(`${alias}:`)),
          `The ${client} client lacks ${alias}.`,
        );
      }
      return ms;
    },
  };
}

/** A query's file, and the place in it just inside the query's first brace. */
interface Query {
  readonly file: string;
  readonly text: string;
  readonly at: number;
}

/** The first query of each file that has one. */
async function queriesOf(folder: string): Promise<Query[]> {
  return [...(await readTree(folder))].flatMap(([path, text]) => {
    const query = parse(text)
      .definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION)
      .find(({ operation }) => operation === 'query');
    return query?.selectionSet.loc ? [{ file: join(folder, path), text, at: query.selectionSet.loc.start + 1 }] : [];
  });
}
