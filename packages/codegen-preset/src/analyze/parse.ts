import { type ASTNode, type DefinitionNode, GraphQLError, Lexer, parse, Source, TokenKind } from 'graphql';
import { placeAt, type Report } from '../diagnostics/diagnostic.ts';
import type { SourceText } from '../load/source.ts';

/** How deep brackets may nest in a file. Every later pass recurses, and relies on this. */
export const MAX_NESTING = 100;

const parsed = new WeakMap<SourceText, readonly DefinitionNode[]>();

/** The definitions in a source. An empty or comment-only one has none. */
export function parseSource(text: SourceText, report: Report): readonly DefinitionNode[] {
  const known = parsed.get(text);
  if (known) return known;

  const source = new Source(text.body, text.file);
  try {
    const tooDeep = offsetPastNestingLimit(source.body);
    if (tooDeep !== undefined) {
      report.error('inputTooLarge', {
        message: `Brackets nest deeper than the limit of ${MAX_NESTING}.`,
        fix: 'Make it shallower.',
        at: [placeAt(source, tooDeep)],
      });
      return [];
    }
    const definitions = new Lexer(source).advance().kind === TokenKind.EOF ? [] : parse(source).definitions;
    parsed.set(text, definitions);
    return definitions;
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    report.graphqlError('syntaxError', error, 'Correct the GraphQL syntax at this place.');
    return [];
  }
}

/** A node as it stands in its file. One that a pass has made has no such text. */
export function writtenText({ loc }: ASTNode): string | undefined {
  return loc?.source.body.slice(loc.start, loc.end);
}

function offsetPastNestingLimit(body: string): number | undefined {
  const marks = /\\.|"""|["#\n[\]{}]/g;
  let depth = 0;
  let closer: string | undefined;
  for (const { 0: mark, index } of body.matchAll(marks)) {
    if (closer !== undefined) {
      if (mark === closer) closer = undefined;
    } else if (mark === '{' || mark === '[') {
      if (++depth > MAX_NESTING) return index;
    } else if (mark === '}' || mark === ']') depth--;
    else if (mark === '#') closer = '\n';
    else if (mark.startsWith('"')) closer = mark;
  }
  return undefined;
}
