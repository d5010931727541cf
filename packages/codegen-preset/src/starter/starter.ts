import type { Options } from '../config/options.ts';
import type { Target } from '../config/preset-config.ts';
import type { Schema } from '../model/schema.ts';
import { block, lines, list, quote } from '../targets/typescript/code.ts';
import { serviceSkeletons } from './service-skeletons.ts';

/** Where a new project's operations are looked for. */
export const DOCUMENTS = ['src/**/*.{graphql,gql,ts,tsx}', '!src/generated/**'];

const TSCONFIG = `{
  "compilerOptions": {
    "target": "es2023",
    "module": "preserve",
    "jsx": "react-jsx",
    "types": ["node"],
    "strict": true,
    "skipLibCheck": true,
    "allowImportingTsExtensions": true,
    "noEmit": true
  },
  "include": ["src"]
}`;

/** What a new project is made from. */
export interface Start {
  readonly schema: Schema;
  /** Where the schema is, as the user gave it. */
  readonly location: string;
  /** The same for editors, which know neither folders nor schema packages. */
  readonly editorLocation: string;
  readonly targets: readonly Target[];
  readonly extension: Options['importExtension'];
}

/** Where a new project's code for a target goes. */
export function outputOf(target: Target): string {
  return `src/generated/${target}/`;
}

/** The files that a new project starts from, by path. They are the user's from then on. */
export function starterFiles({ schema, location, editorLocation, targets, extension }: Start): Map<string, string> {
  const outputs = targets.map(
    (target) => `${quote(outputOf(target))}: { preset, presetConfig: { target: ${quote(target)} } },`,
  );
  const config = block(
    'export default {',
    [
      `schema: ${quote(location)},`,
      targets.some((target) => target !== 'server') &&
        lines(`documents: [${DOCUMENTS.map(quote).join(', ')}],`, 'ignoreNoDocuments: true,'),
      block('generates: {', outputs, '},'),
    ],
    '};',
  );
  const editors = [
    "# For editors. The second schema has Graphloom's directives.",
    yamlList('schema', [editorLocation, 'node_modules/@graphloom/codegen-preset/directives.graphql']),
    yamlList('documents', DOCUMENTS),
  ];
  const files = [
    ['codegen.ts', `import { preset } from '@graphloom/codegen-preset';\n\n${config}`],
    ['graphql.config.yml', editors.join('\n')],
  ];
  return new Map([...withLineEnds(files), ...projectFiles(schema, targets, extension)]);
}

/** Those of them that a project with a config of its own may still lack. */
export function projectFiles(schema: Schema, targets: readonly Target[], extension: string): Map<string, string> {
  return withLineEnds([
    ['tsconfig.json', TSCONFIG],
    ['src/generated/.gitignore', '*\n!.gitignore'],
    ...(targets.includes('server') ? serverFiles(schema, extension) : []),
  ]);
}

function withLineEnds(files: readonly string[][]): Map<string, string> {
  return new Map(files.map(([path = '', text]) => [path, `${text}\n`]));
}

function yamlList(key: string, items: readonly string[]): string {
  return lines(`${key}:`, ...items.map((item) => `  - ${JSON.stringify(item)}`));
}

function serverFiles(schema: Schema, extension: string): string[][] {
  const services = serviceSkeletons(schema, `../generated/server/index${extension}`);
  const server = lines(
    "import Fastify from 'fastify';",
    `import { graphqlPlugin } from './generated/server/index${extension}';`,
    ...services.map(({ name, module }) => `import { ${name}Service } from './${module}${extension}';`),
    "\nconst app = Fastify({ logger: { level: 'warn' } });\n",
    block(
      'app.register(graphqlPlugin, {',
      [
        list(
          'services: {',
          services.map(({ name }) => `${name}: ${name}Service`),
          '},',
        ),
        '// Mocks answer for whatever is not written yet. Without them, the server starts only when nothing is missing.',
        'mocks: true,',
        hasAuth(schema) &&
          lines(
            '// Decide here who passes @auth. The server does not start without this once a resolver is real.',
            '// authorize: ({ requires, field }, context) => false,',
          ),
      ],
      '});\n',
    ),
    block(
      "app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 4000) }).then((address) => {",
      [
        // biome-ignore lint/suspicious/noTemplateCurlyInString: this is the text of a template.
        'console.log(`GraphQL at ${address}/graphql, and GraphiQL at ${address}/graphiql`);',
      ],
      '});',
    ),
  );
  return [['src/server.ts', server], ...services.map(({ module, text }) => [`src/${module}.ts`, text])];
}

function hasAuth({ types }: Schema): boolean {
  return [...types.values()].some((type) => type.kind === 'object' && type.fields.some(({ auth }) => auth.length > 0));
}
