import { kebabCase } from 'change-case';
import { groupBy, sortBy } from '../collections.ts';
import type { Schema } from '../model/schema.ts';
import { requiredResolvers } from '../targets/server/services.ts';
import { block, lines, quote } from '../targets/typescript/code.ts';
import { unique } from '../targets/typescript/names.ts';

/** A service with `mocked` for every resolver that it must have. */
export interface Skeleton {
  readonly name: string;
  /** Its path under `src/`, without an ending. */
  readonly module: string;
  readonly text: string;
}

/** A skeleton for each service that needs resolvers. `server` is how one imports the generated server. */
export function serviceSkeletons(schema: Schema, server: string): Skeleton[] {
  // A type of the schema has the first claim to its name.
  const servicesType = unique('Services', new Set(schema.types.keys()));
  const modules = new Set<string>();
  return sortBy(
    groupBy(requiredResolvers(schema), ({ service }) => service),
    ([name]) => name,
  ).map(([name, resolvers]) => {
    const types = [...groupBy(resolvers, ({ type }) => type)].map(([type, fields]) =>
      block(
        `${type}: {`,
        fields.map(({ field }) => `${field}: mocked,`),
        '},',
      ),
    );
    const text = lines(
      `import { mocked, type ${servicesType} } from ${quote(server)};\n`,
      '/** Replace each `mocked` with a resolver, at your own pace. */',
      block(`export const ${name}Service: ${servicesType}[${quote(name)}] = {`, types, '};'),
    );
    return { name, text, module: unique(`services/${kebabCase(name)}`, modules) };
  });
}
