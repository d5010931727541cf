import { afterPrefix, type Storage } from './storage.ts';

// The parts of IndexedDB that are used here, so that a project without the DOM's types still compiles.
interface Pending<T> {
  result: T;
  error: unknown;
  onsuccess: (() => void) | null;
  onerror: (() => void) | null;
  onupgradeneeded: (() => void) | null;
}

interface Rows {
  getAll(range: unknown): Pending<string[]>;
  getAllKeys(range: unknown): Pending<string[]>;
  put(value: string, key: string): unknown;
  delete(key: string): unknown;
}

interface Database {
  createObjectStore(name: string): unknown;
  transaction(
    name: string,
    mode: string,
    options: object,
  ): { objectStore(name: string): Rows; abort(): void; error: unknown; oncomplete(): void; onabort(): void };
  close(): void;
  onversionchange(): void;
  onclose(): void;
}

interface Browser {
  indexedDB: { open(name: string, version: number): Pending<Database> };
  IDBKeyRange: { bound(lower: string, upper: string, lowerOpen: boolean, upperOpen: boolean): unknown };
}

const ROWS = 'rows';

/** Keeps rows in the IndexedDB database of this name. */
export function indexedDbStorage(name = 'graphloom'): Storage {
  const browser = globalThis as unknown as Browser;
  let opened: Promise<Database> | undefined;
  const forget = (): void => {
    opened = undefined;
  };

  function open(): Promise<Database> {
    return new Promise((resolve, reject) => {
      const request = browser.indexedDB.open(name, 1);
      request.onupgradeneeded = () => request.result.createObjectStore(ROWS);
      request.onerror = () => reject(request.error);
      request.onsuccess = () => {
        const db = request.result;
        // The browser closes a database when its data is cleared. The next use opens it again.
        db.onclose = forget;
        db.onversionchange = () => {
          db.close();
          forget();
        };
        resolve(db);
      };
    });
  }

  async function transact<T>(mode: string, work: (rows: Rows) => () => T): Promise<T> {
    opened ??= open();
    opened.catch(forget);
    const transaction = (await opened).transaction(ROWS, mode, { durability: 'strict' });
    return new Promise((resolve, reject) => {
      transaction.onabort = () => reject(transaction.error);
      try {
        const result = work(transaction.objectStore(ROWS));
        transaction.oncomplete = () => resolve(result());
      } catch (error) {
        reject(error);
        transaction.abort();
      }
    });
  }

  return {
    read: (prefix) =>
      transact('readonly', (rows) => {
        const range = browser.IDBKeyRange.bound(prefix, afterPrefix(prefix), false, true);
        const [keys, values] = [rows.getAllKeys(range), rows.getAll(range)];
        return () => keys.result.map((key, index) => [key, values.result[index] as string] as const);
      }),
    write: (changes) =>
      transact('readwrite', (rows) => {
        for (const [key, value] of changes) {
          if (value === null) rows.delete(key);
          else rows.put(value, key);
        }
        return () => {};
      }),
  };
}
