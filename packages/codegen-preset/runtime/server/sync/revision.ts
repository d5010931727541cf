import type { GraphQLObjectType } from 'graphql';
import type { Data } from '../../common/documents.ts';
import { BUT } from '../../common/sync-protocol.ts';
import type { ObjectPlan } from '../execution/plan.ts';
import type { Program } from '../execution/programs.ts';
import type { StandIn } from '../execution/run-options.ts';
import { isSameJson, jsonCopy } from './json-copy.ts';
import { Lack } from './lack.ts';
import type { Part, Place } from './parts.ts';

/** An entity that need not run, or only some of its lists. */
export interface Kept extends StandIn {
  readonly part: Part;
  readonly path: Place['path'];
  /** The last edge that has been made for it. */
  wrapper: (StandIn & { readonly plan: ObjectPlan; readonly value: Data }) | undefined;
}

/** What a run has made of one root field. */
export interface Outcome {
  readonly part: Part;
  /** Nothing if the client has all of it. */
  readonly lack: Lack | undefined;
}

/** One root field may look different to each user, and comparing with all of those would cost more than it saves. */
const MAX_OUTCOMES = 8;

/**
 * The way on from one root field's part after some news, for all the screens that have that part and hear that news. Each
 * runs its own resolvers, and gets another's outcome only if they have given the very same value, so it learns nothing by that.
 */
export class Revision {
  /** How many screens have asked for it. */
  screens = 0;
  readonly #kept = new Map<string, Map<string, Kept[]>>();
  readonly #outcomes: { readonly json: unknown; readonly outcome: Outcome }[] = [];

  constructor(root: Part, changed: ReadonlySet<string>) {
    const isClean = (part: Part): boolean => {
      const reached = part.children.filter((child) => !isClean(child));
      const isSame = !part.topics.some((topic) => changed.has(topic));
      const lists = reached.flatMap(({ list }) => list ?? []);
      if (isSame && lists.length === reached.length) this.#keep(part, lists);
      return isSame && reached.length === 0;
    };
    isClean(root);
  }

  /** By their key, the entities of a type that are as they were. One key may be at several paths. */
  kept(type: GraphQLObjectType): ReadonlyMap<string, readonly Kept[]> | undefined {
    return this.#kept.get(type.name);
  }

  /** The outcome for the value that a run has given. If it is a new one, `cut` finds its part and what is lacking of it. */
  outcomeOf(value: unknown, cut: () => Outcome): Outcome {
    for (const { json, outcome } of this.#outcomes) if (isSameJson(value, json)) return outcome;
    if (this.screens < 2 || this.#outcomes.length >= MAX_OUTCOMES) return cut();
    const json = jsonCopy(value);
    const { part, lack } = cut();
    const outcome = { part, lack: lack && new Lack(part.id, jsonCopy(lack.value)) };
    this.#outcomes.push({ json, outcome });
    return outcome;
  }

  #keep(part: Part, lists: readonly string[]): void {
    if (!part.place) return;
    const { path, type, key, stub } = part.place;
    const byKey = this.#kept.get(type) ?? new Map<string, Kept[]>();
    const others = byKey.get(key)?.filter((other) => other.part.id !== part.id) ?? [];
    const kept = {
      part,
      path,
      value: lists.length > 0 ? { ...stub, [BUT]: lists } : stub,
      runs: lists,
      wrapper: undefined,
    };
    this.#kept.set(type, byKey.set(key, [...others, kept]));
  }
}

/** The revisions that have been asked for in this turn of the event loop, in which one change starts all its runs. */
export class Revisions {
  readonly #asked = new Map<Program, Map<string, Map<string, Revision>>>();

  /** `own` are the topics that the screen's own user has changed. */
  of(program: Program, root: Part, changed: readonly string[], own: Iterable<string> = []): Revision {
    if (this.#asked.size === 0) setImmediate(() => this.#asked.clear()).unref();
    const byRoot = this.#asked.get(program) ?? new Map<string, Map<string, Revision>>();
    const byNews = byRoot.get(root.whole) ?? new Map<string, Revision>();
    // No topic has this character.
    const news = [...changed, '', ...own].join('\0');
    let revision = byNews.get(news);
    if (!revision) {
      revision = new Revision(root, new Set(changed));
      this.#asked.set(program, byRoot.set(root.whole, byNews.set(news, revision)));
    }
    revision.screens++;
    return revision;
  }
}
