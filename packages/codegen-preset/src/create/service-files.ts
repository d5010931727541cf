import type { Schema } from '../model/schema.ts';
import { serviceSkeletons } from '../starter/service-skeletons.ts';
import { lines, list } from '../targets/typescript/code.ts';

/** A skeleton for each service that needs resolvers, and the module that gathers them, by their paths in the server. */
export function serviceFiles(schema: Schema): Map<string, string> {
  const services = serviceSkeletons(schema, '../generated/index.ts');
  const index = lines(
    ...services.map(({ name, module }) => `import { ${name}Service } from './${module}.ts';`),
    '\n/** The resolvers, by the schema file that they serve. */',
    list(
      'export const services = {',
      services.map(({ name }) => `${name}: ${name}Service`),
      '};\n',
    ),
  );
  return new Map([
    ['src/services.ts', index],
    ...services.map(({ module, text }) => [`src/${module}.ts`, `${text}\n`] as const),
  ]);
}
