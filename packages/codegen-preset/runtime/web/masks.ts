// A result has all of its fragments' fields, as programs that read them by a cast need. But those are getters, which note
// that they have been read. While nobody has read one and a `useFragment` is following the object, a change to it is
// made in place: that component hears of it, and the query's does not.
import type { Data } from '../common/documents.ts';
import { equal } from '../common/equal.ts';
import { mainDefinition, type Node, responseKey, type Selection, selectionsOf } from './syntax.ts';

/** What one definition selects itself, and not through a spread. */
export interface Mask {
  readonly fields: Map<string, Mask | undefined>;
  /** By the store's result, what was made of it. So what has not changed keeps its identity. */
  readonly shown: WeakMap<object, Data>;
}

/** What stands behind an object or a list that has been shown. */
export interface Backing {
  whole: Data;
  /** The masked fields that have been read from the object itself. */
  readonly read: Set<string>;
  readonly followers: Set<() => void>;
}

const masks = new WeakMap<Node, Mask>();
const backings = new WeakMap<object, Backing>();

function collect(parent: Selection, mask: Mask = { fields: new Map(), shown: new WeakMap() }): Mask {
  for (const node of selectionsOf(parent)) {
    if (node.kind === 'InlineFragment') collect(node, mask);
    else if (node.kind === 'Field')
      mask.fields.set(responseKey(node), node.selectionSet && collect(node, mask.fields.get(responseKey(node))));
  }
  return mask;
}

/** The mask of a document's own definition. */
export function maskOf(document: Node): Mask {
  if (!masks.has(document)) masks.set(document, collect(mainDefinition(document)));
  return masks.get(document) as Mask;
}

/** A query's next result, given its last. */
export function showMasked(document: Node, previous: unknown, next: unknown): unknown {
  return showNext(previous, next, maskOf(document));
}

/** What stands behind a value, unless it is plain data. */
export function backingOf(shown: unknown): Backing | undefined {
  return backings.get(shown as object);
}

const isOwn = (whole: Data, mask: Mask, key: string): boolean => Array.isArray(whole) || mask.fields.has(key);
const maskAt = (whole: Data, mask: Mask, key: string): Mask | undefined =>
  Array.isArray(whole) ? mask : mask.fields.get(key);

/** A result as an app gets it. */
export function show(value: unknown, mask: Mask | undefined): unknown {
  if (!mask || !value) return value;
  const whole = value as Data;
  const known = mask.shown.get(whole);
  if (backingOf(known)?.whole === whole) return known;

  const shown = (Array.isArray(whole) ? [] : {}) as Record<string, unknown>;
  const backing: Backing = { whole, read: new Set(), followers: new Set() };
  for (const key of Object.keys(whole)) {
    const get = (): unknown => backing.read.add(key) && backing.whole[key];
    if (isOwn(whole, mask, key)) shown[key] = show(whole[key], maskAt(whole, mask, key));
    else Object.defineProperty(shown, key, { get, enumerable: true, configurable: true });
  }
  backings.set(shown, backing);
  mask.shown.set(whole, shown);
  return shown;
}

/** The next result: `previous` itself, brought up to date, if only followers need to hear of what has changed. */
export function showNext(previous: unknown, next: unknown, mask: Mask | undefined, isFollowed = false): unknown {
  const changes: (() => Iterable<() => void>)[] = [];

  function fits(shown: unknown, whole: Data, mask: Mask | undefined, isUnderFollower: boolean): boolean {
    const backing = backingOf(shown);
    if (!mask || !backing || !whole) return shown === whole || (!backing && equal(shown, whole));
    const { whole: before, read, followers } = backing;
    if (before === whole) return true;
    changes.push(() => {
      backing.whole = whole;
      mask.shown.set(whole, shown as Data);
      return followers;
    });
    const isHeard = isUnderFollower || followers.size > 0;
    const keys = Object.keys(whole);
    const fitsAt = (key: string): boolean =>
      isOwn(whole, mask, key)
        ? fits((shown as Data)[key], whole[key] as Data, maskAt(whole, mask, key), isHeard)
        : (isHeard && !read.has(key)) || equal(before[key], whole[key]);
    return keys.length === Object.keys(before).length && keys.every((key) => key in before && fitsAt(key));
  }

  if (!mask || !fits(previous, next as Data, mask, isFollowed)) return show(next, mask);
  for (const follower of changes.flatMap((change) => [...change()])) follower();
  return previous;
}
