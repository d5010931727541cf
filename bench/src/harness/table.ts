import { median, ratioOf, type Sides } from './sampling.ts';

/** A line of a benchmark's table. */
export interface Row {
  readonly work: string;
  readonly side: string;
  readonly median: string;
  readonly range?: string;
  readonly ratio?: string;
  readonly target?: string | undefined;
  readonly met?: boolean | undefined;
}

/** What a row's ratio or median should be. */
export interface Target {
  readonly text: string;
  holds(figures: { ratio: number; value: number }): boolean;
}

/** `requests/s` is the only one of which more is better. `MB` and `kB` are powers of ten. */
export type Unit = 'ms' | 'µs' | 'MB' | 'kB' | 'B' | 'requests/s' | 'statements' | 'disk pages';

/** The row costs at least this many times the first. */
export const atLeast = (times: number): Target => ({ text: `≥ ${times}×`, holds: ({ ratio }) => ratio >= times });

/** The row costs at most this many times the first. */
export const atMost = (times: number): Target => ({ text: `≤ ${times}×`, holds: ({ ratio }) => ratio <= times });

/** The row costs more than the first. */
export const behind: Target = { text: '> 1×', holds: ({ ratio }) => ratio > 1 };

/** The row's own median is within a limit. */
export function within(limit: number, unit: Unit): Target {
  return { text: `≤ ${limit} ${unit}`, holds: ({ value }) => value <= limit };
}

/** A figure with three significant digits, or as a whole number if it has more. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** A row for each side's samples, with its cost as a ratio of the first side's. */
export function compare(work: string, unit: Unit, samples: Sides<number[]>, targets: Sides<Target> = {}): Row[] {
  const stray = Object.keys(targets).find((side) => !(side in samples));
  if (stray) throw new Error(`"${work}" has a target for ${stray}, which was not measured.`);
  const base = Object.values(samples)[0] ?? [];
  return Object.entries(samples).map(([side, values]) => {
    const value = median(values);
    const ratio = unit === 'requests/s' ? ratioOf(base, values) : ratioOf(values, base);
    return {
      work,
      side,
      median: `${figure(value)} ${unit}`,
      range: values.length > 1 ? `${figure(Math.min(...values))} to ${figure(Math.max(...values))}` : '',
      ratio: `${figure(ratio)}×`,
      target: targets[side]?.text,
      met: targets[side]?.holds({ ratio, value }),
    };
  });
}

/** A Markdown table, padded so that it reads in a terminal too. */
export function markdownOf(rows: readonly Row[]): string {
  const head = ['Work', 'Side', 'Median', 'Range', 'Ratio', 'Target', 'Met'];
  const body = rows.map(({ work, side, median, range = '', ratio = '', target = '', met }, index) => {
    const verdict = met === undefined ? '' : met ? 'yes' : '**no**';
    return [work === rows[index - 1]?.work ? '' : work, side, median, range, ratio, target, verdict];
  });
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((cells) => cells[column]?.length ?? 0)));
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n');
}
