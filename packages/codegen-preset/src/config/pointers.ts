import { isSchema, parse } from 'graphql';
import { isRecord } from '../collections.ts';
import { isUrl } from '../load/locations.ts';
import { INLINE, type Pointer } from '../load/source.ts';

/** The sources that only GraphQL Code Generator has a loader for. */
const FOREIGN_SOURCE = /^(git:|github:|wss?:|apollo-engine$)/;

/** The pointers in a `schema` or `documents` setting, and the things in it that only `graphql-codegen` can act on. */
export async function readPointers(setting: unknown): Promise<{ pointers: Pointer[]; foreign: string[] }> {
  const pointers: Pointer[] = [];
  const foreign: string[] = [];

  function add(location: string, options: Record<string, unknown> = {}): void {
    const { headers, ...others } = options;
    const merged = Object.assign({}, ...[headers].flat().filter(isRecord));
    if (isGraphql(location)) pointers.push({ location: INLINE, text: location });
    else pointers.push({ location, headers: isUrl(location) ? merged : undefined });
    if (FOREIGN_SOURCE.test(location)) foreign.push(`"${location}"`);
    if (typeof headers === 'function') foreign.push(`the headers of "${location}"`);
    foreign.push(...Object.keys(others).map((key) => `the ${key} of "${location}"`));
  }

  for (const item of [setting].flat(3)) {
    if (typeof item === 'string') add(item);
    else if (isSchema(item)) {
      const { sdlWithDirectives } = await import('../load/print-with-directives.ts');
      pointers.push({ location: INLINE, text: sdlWithDirectives(item) });
    } else if (isRecord(item)) {
      for (const [location, options] of Object.entries(item)) add(location, isRecord(options) ? options : {});
    }
  }
  return { pointers, foreign };
}

/** A path may have spaces and braces too. But none parses, has a line end, or has a space just inside a brace. */
function isGraphql(text: string): boolean {
  if (!/[\s{]/.test(text)) return false;
  try {
    return Boolean(parse(text, { noLocation: true })) && !/^\{[\w,]+\}$/.test(text);
  } catch {
    return /\n.|\{\s/.test(text);
  }
}
