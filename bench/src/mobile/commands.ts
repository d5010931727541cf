import { deepStrictEqual, strictEqual } from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import Database from 'libsql';
import { projectOf } from '../board/data.ts';
import { retainedHeap } from '../harness/heap.ts';
import { timed } from '../harness/sampling.ts';
import type { Board, Library } from './library.ts';

/** What a mobile library's worker does. Each command checks the library's answer against the data that it was given. */
export type MobileCommands = {
  /** Milliseconds to write and read a board on a fresh client. */
  writeThenRead(tasks: number): Promise<number>;
  /** Megabytes that a client holds after that, with and without the result that it gave. */
  heap(tasks: number): Promise<{ withResult: number; alone: number }>;
  watch(tasks: number): Promise<void>;
  /** The mean microseconds from a change to its watcher, over changes that go on for some milliseconds. */
  change(duration: number): Promise<number>;
  save(file: string, projects: number, tasks: number): Promise<void>;
  /** Milliseconds from making a client to the first project's data. */
  start(file: string, tasks: number): Promise<number>;
};

/** A prime, so that successive changes visit every row and are far apart in memory. */
const STRIDE = 7919;
/** The heap drifts by a few hundred kilobytes as V8 compiles and drops code, so several clients share that error. */
const HELD_CLIENTS = 5;

/** Parsed from text, as a response is: no object is shared, and strings are flat. */
const boardOf = (id: string, tasks: number): Board => plain({ project: projectOf(id, tasks) });
const plain = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

/** The commands for a library. */
export function mobileCommands(library: Library): MobileCommands {
  let changeOne: () => Promise<void> | undefined;

  function persistence(): NonNullable<Library['persistence']> {
    if (!library.persistence) throw new Error('This library has no persistence.');
    return library.persistence;
  }

  /** In a function of its own, so that no register of the caller keeps the response alive. */
  function fill(tasks: number): { client: unknown; result: unknown } {
    const writeThenRead = library.createStore();
    return { client: writeThenRead, result: writeThenRead(boardOf('1', tasks)) };
  }

  return {
    async writeThenRead(tasks) {
      const board = boardOf('1', tasks);
      const writeThenRead = library.createStore();
      // Checking an answer makes much garbage, and its collection must not fall to a side.
      globalThis.gc?.({ type: 'minor' });
      const { ms, value } = await timed(() => writeThenRead(board));
      deepStrictEqual(plain(value), { project: projectOf('1', tasks) });
      // What a library has put off must not run during another's turn.
      await setTimeout(1);
      return ms;
    },

    async heap(tasks) {
      const before = await retainedHeap();
      const held = Array.from({ length: HELD_CLIENTS }, () => fill(tasks));
      const each = async (): Promise<number> => ((await retainedHeap()) - before) / held.length / 1e6;
      const withResult = await each();
      for (const one of held) one.result = undefined;
      return { withResult, alone: await each() };
    },

    async watch(tasks) {
      const board = boardOf('1', tasks);
      const ids = board.project.tasks.map(({ id }) => id);
      let heard = { count: 0, id: '', title: '' };
      let wake: (() => void) | undefined;
      const rows = await library.watchRows(board, ({ id, title }) => {
        heard = { count: heard.count + 1, id, title };
        wake?.();
      });
      await retainedHeap();
      heard.count = 0;

      let changes = 0;
      changeOne = () => {
        const id = ids[(++changes * STRIDE) % tasks] as string;
        const title = `Title ${changes}`;
        const check = (): undefined => {
          strictEqual(heard.count, changes, 'A change must wake one watcher, once.');
          strictEqual(heard.id, id);
          strictEqual(heard.title, title);
        };
        rows.rename(id, title);
        if (heard.count >= changes) return check();
        return new Promise<void>((resolve) => {
          wake = resolve;
        }).then(check);
      };
    },

    async change(duration) {
      const start = performance.now();
      let changes = 0;
      for (; performance.now() - start < duration; changes++) await changeOne();
      return ((performance.now() - start) * 1000) / changes;
    },

    async save(file, projects, tasks) {
      const boards = Array.from({ length: projects }, (_, n) => boardOf(String(n + 1), tasks));
      await persistence().save(new Database(file), boards);
    },

    async start(file, tasks) {
      const database = new Database(file);
      const { ms, value } = await timed(() => persistence().start(database, '1'));
      deepStrictEqual(plain(value), { project: projectOf('1', tasks) });
      return ms;
    },
  };
}
