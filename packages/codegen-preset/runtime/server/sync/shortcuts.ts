import type { GraphQLObjectType } from 'graphql';
import type { Data } from '../../common/documents.ts';
import type { Position } from '../execution/position.ts';
import type { Shortcuts } from '../execution/run-options.ts';
import { type Part, summaryOf } from './parts.ts';
import { type Entities, keyText } from './topics.ts';

/** By their entity's key, the outermost parts below a root field that no changed topic reaches. */
type Untouched = ReadonlyMap<string, readonly Part[]>;

/** Screens that share a part mostly hear the same news, so the last outcome for each is kept. */
const latest = new WeakMap<Part, { readonly news: string; readonly found: Untouched }>();

/**
 * The parts of a result that some changed topics do not reach, which a run leaves out. Every resolver on the way to a
 * changed one still runs, with its check of access.
 */
export class Spared implements Shortcuts {
  readonly #entities: Entities;
  readonly #roots = new Map<string, Part>();
  readonly #below = new Map<string, Untouched>();

  constructor(roots: readonly Part[], changed: ReadonlySet<string>, entities: Entities) {
    this.#entities = entities;
    const list = [...changed];
    for (const root of roots) {
      const { topics } = summaryOf(root);
      const own = list.filter((topic) => topics.has(topic));
      if (own.length === 0) this.#roots.set(root.id, root);
      else this.#below.set(root.id, untouched(root, own));
    }
  }

  /** The part of a root field, if it is spared. */
  root(key: string): Part | undefined {
    return this.#roots.get(key);
  }

  /** The part of an entity at some response keys, if it is spared. */
  entity(path: readonly string[], type: GraphQLObjectType, key: string): Part | undefined {
    return this.#below
      .get(path[0] as string)
      ?.get(key)
      ?.find(
        ({ place }) =>
          place?.type === type.name &&
          place.path.length === path.length &&
          place.path.every((name, index) => name === path[index]),
      );
  }

  skips(key: string): boolean {
    return this.#roots.has(key);
  }

  standIn(source: unknown, type: GraphQLObjectType, at: Position): object | undefined {
    const keyFields = this.#entities.keyOf(type);
    // Only a key that the model carries is known before the object's fields have run.
    if (!keyFields || keyFields.some((name) => type.getFields()[name]?.resolve)) return undefined;
    const key = keyText(keyFields.map((name) => (name === '__typename' ? type.name : (source as Data)[name])));
    return this.entity(pathOf(at), type, key)?.place?.stub;
  }
}

function untouched(root: Part, changed: readonly string[]): Untouched {
  // No topic has this character.
  const news = changed.join('\0');
  const last = latest.get(root);
  if (last?.news === news) return last.found;

  const reaching = new Set(changed);
  const byId = new Map<string, Part>();
  function isClean(part: Part): boolean {
    const clean = part.children.filter(isClean);
    if (clean.length === part.children.length && !part.topics.some((topic) => reaching.has(topic))) return true;
    for (const child of clean) byId.set(child.id, child);
    return false;
  }
  isClean(root);
  const found = new Map<string, Part[]>();
  for (const part of byId.values()) {
    const key = part.place?.key as string;
    found.set(key, [...(found.get(key) ?? []), part]);
  }
  latest.set(root, { news, found });
  return found;
}

function pathOf(at: Position | undefined): string[] {
  if (!at) return [];
  const path = pathOf(at.prev);
  if (typeof at.key === 'string') path.push(at.key);
  return path;
}
