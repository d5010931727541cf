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

let lastParts: { readonly accept: string; readonly verdict: boolean } | undefined;

/** Whether an `Accept` header takes deferred fragments in the format of 2022-08-24, and likes nothing better. */
export function acceptsParts(accept = ''): boolean {
  if (lastParts?.accept !== accept) {
    const ranges = (accept.match(LIST_ITEMS) ?? []).map(parseMediaType);
    const weightOf = ({ parameters }: MediaType): number => Number(parameters.get('q') ?? 1);
    // urql names no version. Any other parameter is that of another protocol.
    const isOurs = ({ name, parameters }: MediaType): boolean =>
      name === MULTIPART &&
      (parameters.get('deferspec') ?? '20220824') === '20220824' &&
      (parameters.has('deferspec') || !(parameters.has('subscriptionspec') || parameters.has('incrementalspec')));
    const weight = Math.max(0, ...ranges.filter(isOurs).map(weightOf));
    const isBeaten = ranges.some((range) => range.name !== MULTIPART && weightOf(range) > weight);
    lastParts = { accept, verdict: weight > 0 && !isBeaten };
  }
  return lastParts.verdict;
}

/** The most specific range has the say. A stream has to be asked for: a client that takes anything would hang on it. */
function closestRange(ranges: readonly MediaType[], type: AnswerType): MediaType | undefined {
  const named = (name: string): MediaType | undefined => ranges.find((range) => range.name === name);
  if (type === EVENT_STREAM) return named(type) ?? named('text/*');
  if (type !== MULTIPART) return named(type) ?? named('application/*') ?? named('*/*') ?? named('*');
  return ranges.find(({ name, parameters }) => name === type && parameters.get('subscriptionspec') === '1.0');
}
