import { type DocumentNode, GraphQLError, parse, Source } from 'graphql';
import { InvalidOperation } from '../core/errors.ts';
import { type Limits, limitError } from '../core/limits.ts';

/** No operation that a person or a tool has written comes near these. */
const MAX_SCANNED_LINES = 5000;
const MAX_SCANNED_LENGTH = 100_000;

/** Parses a text, and counts its tokens. Throws `InvalidOperation` for a syntax error or too many of them. */
export function parseWithin(limits: Limits, text: string): { document: DocumentNode; tokens: number } {
  const source = new Source(text);
  let document: DocumentNode;
  try {
    document = parse(source, { maxTokens: limits.tokens });
  } catch (error) {
    if (error instanceof RangeError) throw new InvalidOperation([limitError(limits, 'depth')]);
    if (!(error instanceof GraphQLError)) throw error;
    throw new InvalidOperation([error.message.endsWith('Parsing aborted.') ? limitError(limits, 'tokens') : error]);
  }

  // The parser leaves comments out of its count, but the tree holds on to each of them.
  let tokens = 0;
  for (let token = document.loc?.startToken.next; token?.next; token = token.next) tokens++;
  if (tokens > limits.tokens) throw new InvalidOperation([limitError(limits, 'tokens')]);

  // graphql-js scans the source for every place of every error. `locate` has no need of it.
  if (text.length > MAX_SCANNED_LENGTH || (document.loc?.endToken.line ?? 0) > MAX_SCANNED_LINES) source.body = '';
  return { document, tokens };
}
