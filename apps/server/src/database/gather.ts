/**
 * Gives a result for each key. All who ask under an equal `name` in one tick share one `read`, which gets each of their
 * keys once, and gives the results in that order. It starts after they have asked, so it is never stale.
 */
export type Gather = <Result>(
  name: readonly unknown[],
  keys: readonly string[],
  read: (keys: string[]) => Promise<readonly Result[]>,
) => Promise<readonly Result[]>;

interface Gathering {
  /** Each key's place among the results. */
  readonly places: Map<string, number>;
  readonly results: Promise<readonly unknown[]>;
  /** By key, what all share who have asked for that one alone. */
  readonly single: Map<string, Promise<unknown[]>>;
}

/** A `Gather` that shares nothing with any other. */
export function createGather(): Gather {
  const open = new Map<string, Gathering>();

  function start(name: string, read: (keys: string[]) => Promise<readonly unknown[]>): Gathering {
    const places = new Map<string, number>();
    const results = new Promise((resolve) => process.nextTick(resolve)).then(() => {
      open.delete(name);
      return read([...places.keys()]);
    });
    const gathering = { places, results, single: new Map() };
    open.set(name, gathering);
    return gathering;
  }

  return (name, keys, read) => {
    const text = JSON.stringify(name);
    const { places, results, single } = open.get(text) ?? start(text, read);
    const only = keys.length === 1 ? keys[0] : undefined;
    let own = only === undefined ? undefined : single.get(only);
    if (!own) {
      for (const key of keys) if (!places.has(key)) places.set(key, places.size);
      own = results.then((all) => keys.map((key) => all[places.get(key) as number]));
      if (only !== undefined) single.set(only, own);
    }
    return own as Promise<never[]>;
  };
}
