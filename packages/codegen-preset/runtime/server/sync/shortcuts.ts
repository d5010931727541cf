import type { GraphQLObjectType } from 'graphql';
import type { Data } from '../../common/documents.ts';
import { isThenable } from '../execution/outcomes.ts';
import type { ObjectPlan } from '../execution/plan.ts';
import type { Position } from '../execution/position.ts';
import type { Shortcuts, StandIn } from '../execution/run-options.ts';
import { carriedKey, wrappingOf } from './carried.ts';
import { constant } from './json-copy.ts';
import { type Part, summaryOf } from './parts.ts';
import type { Kept, Revision } from './revision.ts';
import type { Entities } from './topics.ts';

/**
 * The parts of a result that some changed topics do not reach, which a run leaves out. Every resolver on the way to a
 * changed one still runs, with its check of access.
 */
export class Spared implements Shortcuts {
  readonly #entities: Entities;
  readonly #roots: readonly Part[];
  /** For each root field, unless it is spared whole. */
  readonly #revisions: readonly (Revision | undefined)[];

  constructor(
    roots: readonly Part[],
    changed: ReadonlySet<string>,
    entities: Entities,
    revise: (root: Part, changed: readonly string[]) => Revision,
  ) {
    const list = [...changed];
    this.#entities = entities;
    this.#roots = roots;
    this.#revisions = roots.map((root) => {
      const { topics } = summaryOf(root);
      const own = list.filter((topic) => topics.has(topic));
      return own.length > 0 ? revise(root, own) : undefined;
    });
  }

  /** The part of a root field, if it is spared. */
  root(key: string): Part | undefined {
    const index = this.#indexOf(key);
    return this.#revisions[index] ? undefined : this.#roots[index];
  }

  /** What the screen shares of a root field that is not spared. */
  revision(key: string): Revision | undefined {
    return this.#revisions[this.#indexOf(key)];
  }

  /** The part of an entity at some response keys, if it is spared or only its lists are not. */
  entity(path: readonly string[], type: GraphQLObjectType, key: string): Part | undefined {
    return this.revision(path[0] as string)
      ?.kept(type)
      ?.get(key)
      ?.find((kept) => kept.path.length === path.length && kept.path.every((name, i) => name === path[i]))?.part;
  }

  skips(key: string): boolean {
    return this.root(key) !== undefined;
  }

  // This runs for each object of each screen, so it allocates as little as it can.
  standIn(source: unknown, type: GraphQLObjectType, plan: ObjectPlan, at: Position): StandIn | undefined {
    const names = this.#entities.keyOf(type);
    return names ? this.#kept(source as Data, type, names, at) : this.#wrapper(source as Data, type, plan, at);
  }

  /** An entity at a position, or with `below` in that field of the object there. */
  #kept(
    source: Data,
    type: GraphQLObjectType,
    names: readonly string[],
    at: Position,
    below?: string,
  ): Kept | undefined {
    let top = at;
    while (top.prev) top = top.prev;
    const byKey = this.revision(top.key as string)?.kept(type);
    const key = byKey && carriedKey(source, type, names);
    const all = key === undefined ? undefined : byKey?.get(key);
    if (all) for (const kept of all) if (isAt(kept.path, at, below)) return kept;
    return undefined;
  }

  /** The edge of a spared node is made of this screen's own values. If another's has the same, they share one object. */
  #wrapper(source: Data, type: GraphQLObjectType, plan: ObjectPlan, at: Position): StandIn | undefined {
    const wrapping = wrappingOf(plan);
    const names = wrapping && this.#entities.keyOf(wrapping.linked);
    if (!wrapping || !names) return undefined;
    const { link, linked, texts } = wrapping;
    const node = source[link.definition.name];
    if (typeof node !== 'object' || node === null || isThenable(node) || node instanceof Error) return undefined;
    const kept = this.#kept(node as Data, linked, names, at, link.key);
    if (!kept || kept.runs.length > 0) return undefined;

    const last = kept.wrapper?.plan === plan ? kept.wrapper : undefined;
    let isSame = last !== undefined;
    for (const { key, definition } of texts) isSame &&= source[definition.name] === last?.value[key];
    if (isSame) return last;
    const value: Record<string, unknown> = {};
    for (const field of plan.fields) {
      const { name } = field.definition;
      value[field.key] = field === link ? kept.value : name === '__typename' ? type.name : source[name];
      if (field !== link && typeof value[field.key] !== 'string') return undefined;
    }
    kept.wrapper = { plan, value: constant(value), runs: [] };
    return kept.wrapper;
  }

  #indexOf(key: string): number {
    let index = this.#roots.length - 1;
    while (index >= 0 && this.#roots[index]?.id !== key) index--;
    return index;
  }
}

/** Whether a position, and then `below` if that is given, has these response keys. */
function isAt(path: readonly string[], position: Position, below: string | undefined): boolean {
  let index = path.length;
  if (below !== undefined && below !== path[--index]) return false;
  for (let at: Position | undefined = position; at; at = at.prev)
    if (typeof at.key === 'string' && at.key !== path[--index]) return false;
  return index === 0;
}
