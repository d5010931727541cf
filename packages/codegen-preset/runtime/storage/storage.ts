/** A key and its text. In a write, `null` removes the key. */
export type Row<Value = string> = readonly [key: string, value: Value];

/** Where a client keeps its cache and its outbox. */
export interface Storage {
  /** Every row whose key starts with `prefix`, in any order. */
  read(prefix: string): Promise<readonly Row[]>;
  /** Applies all of the changes or none, and resolves once they would survive a crash. */
  write(changes: readonly Row<string | null>[]): Promise<void>;
}

/** A storage that lasts as long as the process, for tests. */
export function memoryStorage(): Storage {
  const rows = new Map<string, string>();
  return {
    read: async (prefix) => [...rows].filter(([key]) => key.startsWith(prefix)),
    async write(changes) {
      for (const [key, value] of changes) {
        if (value === null) rows.delete(key);
        else rows.set(key, value);
      }
    },
  };
}

/** The first key after all of those that start with `prefix`. */
export function afterPrefix(prefix: string): string {
  return prefix ? prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1) : '\uffff';
}
