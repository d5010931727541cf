import type { DefinitionInfo } from './documents.ts';

const STRINGS_AND_COMMENTS = /"""[\s\S]*?"""|"(?:[^"\\\n]|\\.)*"|#.*/g;
const OPERATION = /(?:^|\})[\s,]*(?:query|mutation|subscription)[\s,]+(\w+)/;
const FRAGMENT = /^[\s,]*fragment[\s,]+(\w+)/;

/** The document that a `graphql(…)` call stands for. It goes by name, so that no second copy of the text ships. */
export function findDocument(
  documents: readonly (DefinitionInfo | { readonly info: DefinitionInfo })[],
  text: string,
): unknown {
  const outline = outlineOf(text);
  const operation = OPERATION.exec(outline)?.[1];
  const wanted = operation ?? FRAGMENT.exec(outline)?.[1];
  const found = documents.find((document) => {
    const { kind, name } = 'info' in document ? document.info : document;
    return name === wanted && (kind === 'fragment') === (operation === undefined);
  });
  if (!found) throw new Error(`No document has been generated for "${wanted ?? text}". Run the generator.`);
  return found;
}

/** The text with every selection emptied, so that a field named `query` is not taken for an operation. */
export function outlineOf(text: string): string {
  let depth = 0;
  return text.replace(STRINGS_AND_COMMENTS, '').replace(/[{}]|[^{}]+/g, (part) => {
    if (part === '{') depth++;
    if (part === '}') depth--;
    return depth === 0 ? part : '';
  });
}
