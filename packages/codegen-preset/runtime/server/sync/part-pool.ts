import { hash } from 'node:crypto';
import type { Program } from '../execution/programs.ts';
import { DIGEST_LENGTH, type Part, type Place, wholeOf } from './parts.ts';

/** What a run has found a part to be. */
export interface Content {
  readonly id: string;
  /** Its response keys and values, in order. They are compared by identity. */
  readonly values: readonly unknown[];
  readonly topics: readonly string[];
  readonly children: readonly Part[];
  readonly list: string | undefined;
}

/** One entity may look different to each user, and comparing with all of those would cost more than it saves. */
const MAX_VARIANTS = 8;

const areSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index]);

/**
 * The parts that have been made in this turn of the event loop, in which the screens that one change has reached end
 * their runs. A screen gets another's part only if its own run has given the very same, so it learns nothing by that.
 */
export class PartPool {
  readonly #made = new Map<Program, Map<string, { readonly values: Content['values']; readonly part: Part }[]>>();

  /** The part that has this content. */
  partOf(program: Program, { id, values, topics, children, list }: Content, placeOf?: () => Place): Part {
    if (this.#made.size === 0) setImmediate(() => this.#made.clear()).unref();
    let byId = this.#made.get(program);
    if (!byId) {
      byId = new Map();
      this.#made.set(program, byId);
    }
    const variants = byId.get(id) ?? [];
    for (const { values: theirs, part } of variants) {
      const isSame =
        areSame(values, theirs) &&
        areSame(topics, part.topics) &&
        children.length === part.children.length &&
        children.every(({ whole }, index) => whole === part.children[index]?.whole);
      if (isSame) return part;
    }

    const own = hash('sha1', JSON.stringify([id, values]), 'base64url');
    const whole = wholeOf(own, topics, children);
    const part = { id, own, digest: own.slice(0, DIGEST_LENGTH), whole, topics, children, place: placeOf?.(), list };
    byId.set(id, [{ values, part }, ...variants.slice(0, MAX_VARIANTS - 1)]);
    return part;
  }
}
