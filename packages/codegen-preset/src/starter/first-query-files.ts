import { resolve } from 'node:path';
import type { AnalyzedSchema } from '../analyze/passes.ts';
import type { Options } from '../config/options.ts';
import type { Target } from '../config/preset-config.ts';
import type { SourceText } from '../load/source.ts';
import { block, lines, quote } from '../targets/typescript/code.ts';
import { firstQuery } from './first-query.ts';

const QUERY_FILE = 'src/first-query.graphql';

/** Where a new server listens. */
export const LOCAL_API = 'http://127.0.0.1:4000/graphql';

/** How each client that needs an operation runs one, and ends. The SDK has a method for every root field. */
const CLIENTS: Partial<Record<Target, { imports: readonly string[]; call: string; close: string }>> = {
  web: { imports: ['closeClient', 'createClient'], call: ', {}).toPromise()', close: 'closeClient(client)' },
  mobile: { imports: ['createClient'], call: ')', close: 'client.close()' },
};

/** What a first query is made from. */
export interface FirstQueryStart {
  readonly analyzed: AnalyzedSchema;
  /** The project's own operations, whose names are taken. */
  readonly documents: readonly SourceText[];
  readonly targets: readonly Target[];
  readonly url: string;
  readonly extension: Options['importExtension'];
  readonly cwd: string;
}

/** A first query and, for each of the web and mobile targets, a script that runs it, by path. */
export function firstQueryFiles({
  analyzed,
  documents,
  targets,
  url,
  extension,
  cwd,
}: FirstQueryStart): Map<string, string> {
  const isQueryFile = ({ file }: SourceText): boolean => resolve(cwd, file) === resolve(cwd, QUERY_FILE);
  const name = freeName(
    analyzed,
    documents.filter((source) => !isQueryFile(source)),
  );
  const scripts = targets.flatMap((target): [string, string][] => {
    const client = CLIENTS[target];
    if (!client) return [];
    const script = lines(
      `import { ${[...client.imports, `${name}Document`].join(', ')} } from './generated/${target}/index${extension}';\n`,
      `const client = createClient({ url: ${quote(url)} });\n`,
      '// Edit first-query.graphql and generate again, and the type of `data` follows.',
      block(
        `client.query(${name}Document${client.call}.then(({ data, error }) => {`,
        [
          'if (error) console.error(error.message);',
          'if (data) console.log(JSON.stringify(data, null, 2));',
          `return ${client.close};`,
        ],
        '});\n',
      ),
    );
    return [[`src/first-query-${target}.ts`, script]];
  });
  // A file of that name is never replaced, so a script would import what it may not have.
  const isOthers = documents.some((source) => isQueryFile(source) && !defines(source, name));
  return new Map(scripts.length === 0 || isOthers ? [] : [[QUERY_FILE, firstQuery(analyzed, name)], ...scripts]);
}

function freeName({ model }: AnalyzedSchema, documents: readonly SourceText[]): string {
  for (let count = 1; ; count++) {
    const name = count === 1 ? 'First' : `First${count}`;
    if (!model.types.has(`${name}Document`) && !documents.some((source) => defines(source, name))) return name;
  }
}

function defines({ body }: SourceText, name: string): boolean {
  return new RegExp(`\\b(query|mutation|subscription)\\s+${name}\\b`, 'i').test(body);
}
