import type { OperationKind, Variables } from '../common/documents.ts';
import { outlineOf } from '../common/find-document.ts';
import type { Document } from './types.ts';

const OPERATIONS = /(?:^|\})[\s,]*(query|mutation|subscription)\b[\s,]*(\w*)/g;
const SHORTHAND = /(?:^|\})[\s,]*\}/;

/**
 * A document for `client.run`, from text that the generator has not seen. It is sent as it is, so it has no cache, codecs,
 * files or persisted id, and its types are your word.
 */
export function raw<Data = Record<string, unknown>, V = Variables, Streams extends boolean = false>(
  text: string,
): Document<Data, V, Streams> {
  const outline = outlineOf(text);
  const [first, ...others] = outline.match(OPERATIONS) ?? (SHORTHAND.test(outline) ? ['query'] : []);
  if (!first || others.length > 0) throw new Error('The text must have one query, mutation or subscription.');
  const [kind, name = ''] = first.match(/\w+/g) ?? [];
  return { kind: kind as OperationKind, name, text, fragments: [] };
}
