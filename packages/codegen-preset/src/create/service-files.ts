import { kebabCase } from 'change-case';
import { groupBy, sortBy } from '../collections.ts';
import type { Schema } from '../model/schema.ts';
import { requiredResolvers } from '../targets/server/services.ts';
import { block, lines, list, quote } from '../targets/typescript/code.ts';
import { unique } from '../targets/typescript/names.ts';

/** A skeleton for each service that needs resolvers, and the module that gathers them, by their paths in the server. */
export function serviceFiles(schema: Schema): Map<string, string> {
  // A type of the schema has the first claim to its name.
  const servicesType = unique('Services', new Set(schema.types.keys()));
  const modules = new Set<string>();
  const services = sortBy(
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
      `import { mocked, type ${servicesType} } from '../generated/index.ts';\n`,
      '/** Replace each `mocked` with a resolver, at your own pace. */',
      block(`export const ${name}Service: ${servicesType}[${quote(name)}] = {`, types, '};\n'),
    );
    return { name, text, path: `${unique(`services/${kebabCase(name)}`, modules)}.ts` };
  });

  const index = lines(
    ...services.map(({ name, path }) => `import { ${name}Service } from './${path}';`),
    '\n/** The resolvers, by the schema file that they serve. */',
    list(
      'export const services = {',
      services.map(({ name }) => `${name}: ${name}Service`),
      '};\n',
    ),
  );
  return new Map([['src/services.ts', index], ...services.map(({ path, text }) => [`src/${path}`, text] as const)]);
}
