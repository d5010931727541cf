import { Kind, type SelectionSetNode } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { Extent, Operation } from '../../model/documents.ts';

/** The defaults of a generated server's limits on a document's text. A test holds them equal. */
const LIMITS = { tokens: 5000, depth: 30, aliases: 100 };
const TOKEN = /"(?:[^"\\]|\\.)*"|\.\.\.|-?\d[\w.+-]*|\w+|\S/g;
const NAMES_SHOWN = 10;

/** Measures a selection as a generated server does. `ofFragment` gives the extent of one that it spreads. */
export function extentOf(set: SelectionSetNode, ofFragment: (name: string) => Extent): Extent {
  function measure({ selections }: SelectionSetNode, condition: string, seen: Set<string>): Extent {
    let [depth, aliases] = [0, 0];
    for (const node of selections) {
      let inner: Extent = { depth: 0, aliases: 0 };
      if (node.kind === Kind.FRAGMENT_SPREAD) inner = ofFragment(node.name.value);
      else if (node.kind === Kind.INLINE_FRAGMENT) {
        inner = measure(node.selectionSet, node.typeCondition?.name.value ?? condition, seen);
      } else {
        const name = node.name.value;
        if (node.selectionSet) inner = measure(node.selectionSet, '', new Set());
        // A field that is repeated counts as an alias.
        const isAlias = node.alias !== undefined || seen.size === seen.add(`${condition}.${name}`).size;
        inner = { depth: name.startsWith('__') ? 1 : inner.depth + 1, aliases: inner.aliases + Number(isAlias) };
      }
      depth = Math.max(depth, inner.depth);
      aliases += inner.aliases;
    }
    return { depth, aliases };
  }
  return measure(set, '', new Set());
}

/** Warns, once, of the operations that a generated server runs only if it trusts them. */
export function checkExtents(operations: readonly Operation[], report: Report): void {
  const tooLarge = operations.flatMap(({ name, fullText, extent }) => {
    const tokens = fullText.length > LIMITS.tokens ? (fullText.match(TOKEN)?.length ?? 0) : 0;
    const past = (['tokens', 'depth', 'aliases'] as const).flatMap((limit) => {
      const value = { ...extent, tokens }[limit];
      return value > LIMITS[limit] ? `${limit}: ${value} of ${LIMITS[limit]}` : [];
    });
    return past.length > 0 ? `${name} (${past.join(', ')})` : [];
  });
  if (tooLarge.length === 0) return;
  const more = tooLarge.length > NAMES_SHOWN ? ` and ${tooLarge.length - NAMES_SHOWN} more` : '';
  report.warn('pastLimit', {
    message: `With the keys that a cache needs, these are past a generated server's default limits: ${tooLarge.slice(0, NAMES_SHOWN).join(', ')}${more}.`,
    fix: 'Release them, or give the server their persisted-documents.json as trustedDocuments: limits on text then do not apply. Or raise its limits.',
  });
}
