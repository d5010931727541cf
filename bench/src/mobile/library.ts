import type Database from 'libsql';
import type { Project } from '../board/data.ts';

/** The data of the `Board` query. */
export interface Board {
  project: Project;
}

/** A fresh client that watches rows. */
export interface WatchedRows {
  /** Changes one task's title in the cache. */
  rename(id: string, title: string): void;
}

/** The same work, as each mobile library does it. */
export interface Library {
  /** Makes a client, and gives the function that writes a board to its cache and reads it back. */
  createStore(): (board: Board) => unknown;
  /** Makes a client that has a board, with a watcher of `TaskRow` on each task. Those may also report at the start. */
  watchRows(board: Board, listener: (row: { id: string; title: string }) => void): Promise<WatchedRows>;
  /** Absent if the library has no persistence. */
  readonly persistence?: {
    /** Stores boards, and resolves when they are in the database. */
    save(database: Database.Database, boards: Board[]): Promise<void>;
    /** Makes a client on the database, and gives a board's data without the network. */
    start(database: Database.Database, id: string): Promise<unknown>;
  };
}

/** The address given to clients that need one. Nothing is ever sent. */
export const UNUSED_URL = 'http://127.0.0.1/graphql';
