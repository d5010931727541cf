import {
  buildClientSchema,
  buildSchema,
  type GraphQLSchema,
  getIntrospectionQuery,
  type IntrospectionQuery,
  introspectionFromSchema,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { isRecord } from '../collections.ts';
import { decode } from './decode.ts';
import { withPrintableDefaults } from './print-defaults.ts';
import type { Pointer } from './source.ts';

const TIMEOUT_MS = 30_000;

/** Newer servers first: one that does not know a field refuses the whole query. */
const QUERIES = [
  { oneOf: true, specifiedByUrl: true, directiveIsRepeatable: true, inputValueDeprecation: true },
  { specifiedByUrl: true, directiveIsRepeatable: true, inputValueDeprecation: true },
  {},
].map((options) => getIntrospectionQuery(options));

/** The SDL of a schema that has no source text, in an order that does not depend on where it came from. */
export function sdlOfSchema(schema: GraphQLSchema): string {
  const sorted = lexicographicSortSchema(schema);
  return withPrintableDefaults(sorted, (restore) => restore(printSchema(sorted)));
}

/** The introspection result of some valid SDL, as indented JSON. */
export function introspectionOfSdl(sdl: string): string {
  const schema = buildSchema(sdl, { assumeValidSDL: true });
  return withPrintableDefaults(schema, (restore) =>
    JSON.stringify(
      introspectionFromSchema(schema),
      (key, value) => (key === 'defaultValue' && value ? restore(value) : value),
      2,
    ),
  );
}

/** The SDL of an introspection result, with or without its `data` wrapper. Throws if it is neither. */
export function sdlOfIntrospection(json: unknown): string {
  const result = isRecord(json) && isRecord(json.data) ? json.data : json;
  if (!isRecord(result) || !isRecord(result.__schema)) {
    const errors = isRecord(json) && json.errors ? ` Its errors: ${JSON.stringify(json.errors).slice(0, 300)}` : '';
    throw new Error(`it is not an introspection result, as it has no "__schema".${errors}`);
  }
  return sdlOfSchema(buildClientSchema(result as unknown as IntrospectionQuery, { assumeValid: true }));
}

/** The schema at a URL, which is a running server's or that of a file of SDL. Throws with the cause if there is none. */
export async function introspect(pointer: Pointer): Promise<string> {
  try {
    return await askServer(pointer);
  } catch (error) {
    if (!/\.graphqls?$/i.test(new URL(pointer.location).pathname)) throw error;
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(pointer.location, { headers: { ...pointer.headers }, signal });
    if (!response.ok) throw new Error(`it answered with status ${response.status}.`);
    return decode(Buffer.from(await response.arrayBuffer()));
  }
}

async function askServer({ location, headers }: Pointer): Promise<string> {
  let refusal: unknown;
  for (const query of QUERIES) {
    const response = await fetch(location, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: 'application/json', ...headers },
      body: JSON.stringify({ query }),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const json: unknown = await response.json().catch(() => undefined);
    if (json === undefined || ![200, 400, 422].includes(response.status)) {
      throw new Error(`it answered with status ${response.status} and no introspection result.`);
    }
    try {
      return sdlOfIntrospection(json);
    } catch (error) {
      refusal = error;
    }
  }
  throw refusal;
}
