import { isPlainObject } from '../../common/keys.ts';
import type { Repeat } from '../../common/sync-protocol.ts';
import { withValueAt } from '../../common/values.ts';
import { shareText } from './answer-text.ts';

/** The lists in a root field's value that are in no other list: by their path, the text of each row. */
export type Rows = ReadonlyMap<string, readonly string[]>;

/** A root field's value as it is sent, and the rows that have been left out of it. */
export interface Message {
  readonly value: unknown;
  readonly repeats: readonly Repeat[];
}

interface List {
  readonly path: readonly string[];
  readonly items: readonly unknown[];
  readonly texts: readonly string[];
}

/** What a client lacks of one root field. Screens that lack the same share one, with its messages and their text. */
export class Lack {
  readonly value: unknown;
  /** What a stream has to remember of it, so that its next answer need not repeat them. */
  readonly rows: Rows;
  readonly #key: string;
  readonly #lists: readonly List[];
  readonly #messages = new Map<Rows | undefined, Message>();

  constructor(key: string, value: unknown) {
    this.value = value;
    this.#key = key;
    this.#lists = listsIn(value, []);
    this.rows = new Map(this.#lists.map(({ path, texts }) => [JSON.stringify(path), texts]));
  }

  /** The message for a stream on which this root field last had the rows `last`. */
  after(last: Rows | undefined): Message {
    let message = this.#messages.get(last);
    if (!message) {
      let { value } = this;
      const repeats = this.#lists.flatMap(({ path, items, texts }) => {
        const found = repeatsIn([this.#key, ...path], texts, last?.get(JSON.stringify(path)) ?? []);
        if (found.length > 0) value = withValueAt(value, path, without(items, found));
        return found;
      });
      message = { value, repeats };
      shareText(value);
      this.#messages.set(last, message);
    }
    return message;
  }
}

function listsIn(value: unknown, path: readonly string[]): List[] {
  if (Array.isArray(value)) return [{ path, items: value, texts: value.map((item) => JSON.stringify(item) ?? 'null') }];
  if (!isPlainObject(value)) return [];
  return Object.keys(value).flatMap((key) => (key in Object.prototype ? [] : listsIn(value[key], [...path, key])));
}

/** The runs of rows that a list had last time too, where naming one is shorter than sending it. */
function repeatsIn(path: readonly string[], now: readonly string[], last: readonly string[]): Repeat[] {
  const places = new Map(last.map((text, index) => [text, index]));
  const repeats: Repeat[] = [];
  for (let at = 0; at < now.length; ) {
    const from = now[at] === last[at] ? at : (places.get(now[at] as string) ?? last.length);
    let [count, length] = [0, 0];
    while (from + count < last.length && now[at + count] === last[from + count])
      length += (last[from + count++] as string).length;
    const repeat = { path, at, from, count };
    if (count > 0 && length > JSON.stringify(repeat).length) repeats.push(repeat);
    at += Math.max(1, count);
  }
  return repeats;
}

function without(items: readonly unknown[], repeats: readonly Repeat[]): unknown[] {
  const starts = [0, ...repeats.map(({ at, count }) => at + count)];
  return starts.flatMap((start, index) => items.slice(start, repeats[index]?.at));
}
