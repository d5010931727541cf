/** A media type or a range of them. Its name and its parameters' names are in lower case. */
export interface MediaType {
  readonly name: string;
  readonly parameters: ReadonlyMap<string, string>;
}

export const MODERN_JSON = 'application/graphql-response+json';
export const LEGACY_JSON = 'application/json';
export const EVENT_STREAM = 'text/event-stream';
export const MULTIPART = 'multipart/mixed';

/** What an answer can be sent as. */
export type AnswerType = typeof MODERN_JSON | typeof LEGACY_JSON | typeof EVENT_STREAM | typeof MULTIPART;

/** In the order that a wildcard takes them. */
const ANSWER_TYPES = [LEGACY_JSON, MODERN_JSON, EVENT_STREAM, MULTIPART] as const;

/** A separator does not count inside a quoted string. */
const LIST_ITEMS = /(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/g;
const PARTS = /(?:[^;"]|"(?:[^"\\]|\\.)*"?)+/g;

/** Reads a media type as RFC 9110 writes it. */
export function parseMediaType(text: string): MediaType {
  const [name = '', ...parts] = text.match(PARTS) ?? [];
  const parameters = new Map<string, string>();
  for (const part of parts) {
    const [key = '', ...rest] = part.split('=');
    const value = rest.join('=').trim();
    parameters.set(
      key.trim().toLowerCase(),
      value.startsWith('"') ? value.slice(1, -1).replace(/\\(.)/g, '$1') : value,
    );
  }
  return { name: name.trim().toLowerCase(), parameters };
}

let last: { readonly accept: string; readonly types: readonly AnswerType[] } | undefined;

/** The types that an `Accept` header takes, best first. Clients repeat themselves, so the last verdict is kept. */
export function acceptedTypes(accept = ''): readonly AnswerType[] {
  if (last?.accept !== accept) {
    const listed = (accept.match(LIST_ITEMS) ?? []).map(parseMediaType).filter(({ name }) => name !== '');
    const ranges = listed.length > 0 ? listed : [parseMediaType('*/*')];
    const offers = ANSWER_TYPES.flatMap((type) => {
      const range = closestRange(ranges, type);
      const weight = Number(range?.parameters.get('q') ?? 1);
      const quality = Number.isNaN(weight) ? 1 : Math.min(weight, 1);
      return range && quality > 0 ? { type, quality, place: ranges.indexOf(range) } : [];
    });
    offers.sort((a, b) => b.quality - a.quality || a.place - b.place);
    last = { accept, types: offers.map(({ type }) => type) };
  }
  return last.types;
}

/** The most specific range has the say. A stream has to be asked for: a client that takes anything would hang on it. */
function closestRange(ranges: readonly MediaType[], type: AnswerType): MediaType | undefined {
  const named = (name: string): MediaType | undefined => ranges.find((range) => range.name === name);
  if (type === EVENT_STREAM) return named(type) ?? named('text/*');
  if (type !== MULTIPART) return named(type) ?? named('application/*') ?? named('*/*') ?? named('*');
  return ranges.find(({ name, parameters }) => name === type && parameters.get('subscriptionspec') === '1.0');
}
