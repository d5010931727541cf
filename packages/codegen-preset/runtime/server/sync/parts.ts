// A result is a tree of parts: its root fields, and under them its entities and their lists. A part that the client has is left
// out of an answer, or cut down to its key, which a normalized cache writes like any other answer.
import { hash } from 'node:crypto';
import type { GraphQLObjectType } from 'graphql';
import type { Data } from '../../common/documents.ts';

/** In characters, each of six bits. */
export const DIGEST_LENGTH = 8;

/** Where an entity is in a result, and what stands for it there while it is as it was. */
export interface Place {
  /** Its response keys from the root. */
  readonly path: readonly string[];
  readonly type: string;
  readonly key: string;
  readonly stub: Data;
}

/** A root field, an entity or its list, as it was last sent. It never changes, so screens that show the same can share one. */
export interface Part {
  /** Its response keys from the root, and for an entity its type and key. */
  readonly id: string;
  /** A hash of that and of its own values, in which another part counts only by its id. */
  readonly own: string;
  /** As much of that as a token has. */
  readonly digest: string;
  /** A hash of it with its topics and all that is below it. */
  readonly whole: string;
  readonly topics: readonly string[];
  readonly children: readonly Part[];
  /** Only for an entity. */
  readonly place: Place | undefined;
  /** Only for an entity's list: its response key. */
  readonly list: string | undefined;
}

/** A part that has been run, and where it is in the result in hand. */
export interface Found {
  readonly part: Part;
  readonly container: Record<string | number, unknown>;
  readonly key: string | number;
  readonly children: readonly Found[];
}

/** What a part and all those below it have. */
export interface Summary {
  readonly topics: ReadonlySet<string>;
  /** A hash of those topics. */
  readonly allTopics: string;
  readonly digests: ReadonlySet<string>;
  /** The digests, one after the other. */
  readonly text: string;
}

const summaries = new WeakMap<Part, Summary>();

/** The id of an entity's part. */
export const idOf = (path: readonly string[], type: GraphQLObjectType, key: string): string =>
  `.${path.join('.')} ${type.name} ${key}`;

/** What a part has as `whole`. */
export const wholeOf = (own: string, topics: readonly string[], children: readonly Part[]): string =>
  hash('sha1', JSON.stringify([own, topics, children.map((child) => child.whole)]), 'base64url');

/** Every part of some trees. */
export function flatten(parts: readonly Part[], all: Part[] = []): Part[] {
  for (const part of parts) {
    all.push(part);
    flatten(part.children, all);
  }
  return all;
}

/** Sums up a part, once for all the screens that share it. */
export function summaryOf(root: Part): Summary {
  let summary = summaries.get(root);
  if (!summary) {
    const parts = flatten([root]);
    const digests = new Set(parts.map(({ digest }) => digest));
    const topics = new Set(parts.flatMap((part) => part.topics));
    summary = {
      topics,
      allTopics: hash('sha1', [...topics].join('\0'), 'base64url'),
      digests,
      text: [...digests].join(''),
    };
    summaries.set(root, summary);
  }
  return summary;
}

/**
 * Takes out of a result each part that the client has, with all that is below it, and says whether that is all of them. A
 * list goes only with its entity.
 */
export function leaveOut(found: readonly Found[], isKnown: (part: Part) => boolean): boolean {
  let areAllSame = true;
  for (const { part, container, key, children } of found) {
    if (!leaveOut(children, isKnown) || !isKnown(part)) areAllSame = false;
    else if (part.place) container[key] = part.place.stub;
    else if (part.list === undefined) delete container[key];
  }
  return areAllSame;
}
