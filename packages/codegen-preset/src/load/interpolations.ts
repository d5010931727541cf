import { parse } from 'graphql';
import type { Expression, TemplateLiteral } from 'oxc-parser';

const STRINGS_AND_COMMENTS = /"""[\s\S]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|#.*/g;
const CONTINUES_DEFINITION = /^\S|^\s*(?:[{(@=|&]|implements\b)/;

/** The first interpolation that is part of a definition. One between definitions, or in a comment, changes none. */
export function innerInterpolation({ quasis, expressions }: TemplateLiteral): Expression | undefined {
  let before = '';
  return expressions.find((_expression, index) => {
    before += textOf(quasis[index]);
    // `\0` stands for the interpolation, and is gone if that is in a comment or a string.
    const code = `${before}\0`.replace(STRINGS_AND_COMMENTS, (text) => (text.startsWith('#') ? '' : '"'));
    if (!code.endsWith('\0')) return !isInComment(before);
    const isClosed = code.split(/[{([]/).length === code.split(/[})\]]/).length;
    if (isClosed && /(^|\})[\s,]*\0$/.test(code)) return false;
    // Only a schema has definitions that end without a brace, such as `scalar Date`.
    return !(/\s$/.test(before) && isDocument(before)) || CONTINUES_DEFINITION.test(textOf(quasis[index + 1]));
  });
}

/**
 * A template's text, with blanks for its interpolations so that lines and columns stay true. They bring in fragments,
 * and here every fragment is known by its name.
 */
export function withoutInterpolations({ quasis, expressions }: TemplateLiteral, code: string): string {
  const blanks = expressions.map(({ start, end }) => `   ${code.slice(start, end).replace(/./g, ' ')}`);
  return quasis.map((quasi, index) => textOf(quasi) + (blanks[index] ?? '')).join('');
}

function textOf(quasi: TemplateLiteral['quasis'][number] | undefined): string {
  return quasi?.value.cooked ?? quasi?.value.raw ?? '';
}

function isInComment(before: string): boolean {
  return `${before}\0`.match(STRINGS_AND_COMMENTS)?.at(-1)?.startsWith('#') ?? false;
}

function isDocument(text: string): boolean {
  try {
    parse(text, { noLocation: true });
    return true;
  } catch {
    return false;
  }
}
