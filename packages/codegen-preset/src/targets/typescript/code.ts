import { getOrCreate } from '../../collections.ts';
import type { Documented } from '../../model/schema.ts';

const LINE_WIDTH = 100;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** A line or several, or nothing. */
export type Part = string | false | undefined;

const present = (parts: readonly Part[]): string[] => parts.filter(Boolean) as string[];

function escapeCharacter(character: string): string {
  if (/['`$]/.test(character)) return `\\${character}`;
  return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A string literal. No text can break out of it. */
export function quote(text: string): string {
  return `'${text.replace(/['\\\p{Cc}\p{Cs}\u2028\u2029]/gu, escapeCharacter)}'`;
}

/** A template literal that keeps the text's lines. No text can break out of it. */
export function template(text: string): string {
  return `\`${text.replace(/[`\\\p{Cs}\u2028\u2029]|\$(?=\{)|[^\P{Cc}\n]/gu, escapeCharacter)}\``;
}

/** A property name, in quotes only where it needs them. */
export function property(name: string): string {
  if (name === '__proto__') return "['__proto__']";
  return IDENTIFIER.test(name) ? name : quote(name);
}

/** A read of an index signature, in the form that `noPropertyAccessFromIndexSignature` asks for. Minifiers make it a dot. */
export function indexed(object: string, name: string): string {
  return `${object}[${quote(name)}]`;
}

/** A member that a user's object may leave out. Left out, a `toString` is the one that every object inherits. */
export function optionalMember(name: string, type: string): string {
  return `${name}?: ${type}${name in Object.prototype ? ` | globalThis.Object[${quote(name)}]` : ''};`;
}

/** Parts on lines of their own. */
export function lines(...parts: Part[]): string {
  return present(parts).join('\n');
}

/** Parts on indented lines between two brackets. */
export function block(open: string, parts: readonly Part[], close = '}'): string {
  const body = present(parts).join('\n');
  return body ? `${open}\n  ${indented(body)}\n${close}` : open + close;
}

/** An empty line stays empty. Most text has none, and is much quicker to indent. */
function indented(text: string): string {
  return text.includes('\n\n') || text.endsWith('\n')
    ? text.replace(/\n(?=.)/g, '\n  ')
    : text.split('\n').join('\n  ');
}

/** Comma-separated parts between two brackets: on one line if they fit, and else one a line. */
export function list(open: string, parts: readonly Part[], close: string): string {
  const items = present(parts);
  const padding = open.endsWith('{') && items.length > 0 ? ' ' : '';
  const width = items.reduce((sum, item) => sum + item.length, 0);
  const flat = width <= LINE_WIDTH && open + padding + items.join(', ') + padding + close;
  if (flat && flat.length <= LINE_WIDTH && !flat.includes('\n')) return flat;
  return block(open, [items.length > 0 && `${items.join(',\n')},`], close);
}

/** A list of any number of documents. In a plain array TypeScript compares each two types, and gives up past 1,000. */
export function tuple(items: readonly string[]): string {
  return items.length > 0 ? list('[', items, '] as const') : '[]';
}

/** A union type: on one line if it fits, and else one member a line. */
export function union(members: readonly string[]): string {
  const flat = members.join(' | ') || 'never';
  if (members.length < 2 || flat.length <= LINE_WIDTH || flat.includes('\n')) return flat;
  return block(
    '(',
    members.map((member) => `| ${member}`),
    ')',
  );
}

/** Plain data as an expression. Properties that are `undefined` are left out. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return list('[', value.map(literal), ']');
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return list(
    '{',
    entries.map(([key, item]) => item !== undefined && `${property(key)}: ${literal(item)}`),
    '}',
  );
}

/** A field's comment stands wherever the field is selected. */
const comments = new Map<string, string>();
const MAX_COMMENTS = 50_000;

/** `code` under a doc comment with the description and deprecation, if there are any. No text can end the comment. */
export function documented({ description, deprecation }: Documented, code: string): string {
  if (!description && deprecation === undefined) return code;
  const key = deprecation === undefined ? (description as string) : `${description ?? ''}\0${deprecation}`;
  if (comments.size > MAX_COMMENTS) comments.clear();
  return `${getOrCreate(comments, key, () => commentOf({ description, deprecation }))}\n${code}`;
}

function commentOf({ description, deprecation }: Documented): string {
  // TypeScript and bundlers act on `@ts-ignore`, `@internal` or `@jsx` in a comment, so a user's `@` is escaped.
  const safe = (text: string): string => text.replaceAll('*/', '*\\/').replace(/(?<!\w)[@#](?=[a-z_])/gi, '\\$&');
  const rows = lines(description && safe(description), deprecation !== undefined && `@deprecated ${safe(deprecation)}`)
    .trim()
    .split(/\r\n|[\n\r\u2028\u2029]/);
  return rows.length === 1 ? `/** ${rows[0]} */` : `/**\n${rows.map((row) => ` * ${row}`.trimEnd()).join('\n')}\n */`;
}
