import { closeSync, openSync, readSync } from 'node:fs';
import { extname } from 'node:path';
import { decodeLoosely } from './decode.ts';
import { look } from './disk.ts';

/** How a file holds GraphQL. A component has scripts among its markup. */
export type FileKind = 'graphql' | 'script' | 'component' | 'json' | 'other';

const KINDS: readonly (readonly [FileKind, RegExp])[] = [
  ['graphql', /^\.(graphqls?|gqls?)$/i],
  ['script', /^\.[cm]?[jt]sx?$/i],
  ['component', /^\.(vue|svelte|astro|g[jt]s)$/i],
  ['json', /^\.json$/i],
];

const OPENING_BYTES = 16_384;
const COMMENTS_AND_DESCRIPTIONS = /#.*|"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"/g;
const DEFINITION =
  /^\s*(?:extend\s+)?(?:(?:query|mutation|subscription|schema)\s*[{(@]|(?:query|mutation|subscription|fragment|type|interface|input|enum|union)\s+\w+\s*(?:[{(@=]|on\s+\w+\s*[{@]|implements\s)|scalar\s+\w+\s*(?:$|@|\s(?:type|scalar|input|enum|interface|union|schema|extend|directive)\b)|directive\s*@)/my;

/** A file's kind, by the ending of its name. */
export function kindOf(file: string): FileKind {
  const ending = extname(file);
  return KINDS.find(([, pattern]) => pattern.test(ending))?.[0] ?? 'other';
}

/** Whether a file of no known kind, such as `schema.sdl`, opens with a GraphQL definition. */
export function opensAsGraphql(file: string): boolean {
  const opening = Buffer.alloc(Math.min(look(file)?.size ?? 0, OPENING_BYTES));
  try {
    const descriptor = openSync(file, 'r');
    readSync(descriptor, opening);
    closeSync(descriptor);
  } catch {
    return false;
  }
  DEFINITION.lastIndex = 0;
  return DEFINITION.test(decodeLoosely(opening).replace(COMMENTS_AND_DESCRIPTIONS, ''));
}
