/** Something for each side of a comparison, by name. The first is the one that the others are measured against. */
export type Sides<Value> = Readonly<Record<string, Value>>;

/** Transforms each side's value. */
export function mapSides<From, To>(sides: Sides<From>, transform: (value: From, name: string) => To): Sides<To> {
  return Object.fromEntries(Object.entries(sides).map(([name, value]) => [name, transform(value, name)]));
}

/** The same for work that takes time, one side after another. */
export async function forSides<From, To>(
  sides: Sides<From>,
  work: (value: From, name: string) => Promise<To>,
): Promise<Sides<To>> {
  const results: Record<string, To> = {};
  for (const [name, value] of Object.entries(sides)) results[name] = await work(value, name);
  return results;
}

/**
 * Samples every side once a round, so that a change in the machine's speed reaches them all. Each round starts one side
 * later than the last, and the samples of the warm-up rounds are dropped.
 */
export async function interleave<Side, Sample>(
  sides: Sides<Side>,
  { warmUp = 0, rounds }: { warmUp?: number; rounds: number },
  sample: (side: Side, name: string) => Promise<Sample>,
): Promise<Sides<Sample[]>> {
  const samples = mapSides(sides, (): Sample[] => []);
  const entries = Object.entries(sides);
  for (let round = 0; round < warmUp + rounds; round++) {
    const first = round % entries.length;
    for (const [name, side] of [...entries.slice(first), ...entries.slice(0, first)]) {
      const value = await sample(side, name);
      if (round >= warmUp) samples[name]?.push(value);
    }
  }
  return samples;
}

/** One figure out of samples that have several. */
export function pluck<Key extends string>(samples: Sides<Record<Key, number>[]>, key: Key): Sides<number[]> {
  return mapSides(samples, (values) => values.map((value) => value[key]));
}

/** The middle value. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/**
 * How many times `a` is `b`: the median of that over the rounds, or without common rounds the ratio of the medians. A
 * shared machine flips between a fast and a slow state, and two medians can each come from another.
 */
export function ratioOf(a: readonly number[], b: readonly number[]): number {
  return a.length === b.length ? median(a.map((value, round) => value / (b[round] as number))) : median(a) / median(b);
}

/** The milliseconds that some work takes, and its result. */
export async function timed<Value>(work: () => Value | Promise<Value>): Promise<{ ms: number; value: Value }> {
  const start = performance.now();
  const value = await work();
  return { ms: performance.now() - start, value };
}
