// Compiles the board's operations for the peers: client-preset for Apollo and urql, and Relay's own compiler.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { generate } from '@graphql-codegen/cli';
import { parse, print } from 'graphql';

const schema = 'src/board/schema.graphql';
const documents = 'src/board/operations.graphql';
const output = 'src/generated/peers';

rmSync(output, { recursive: true, force: true });
await generate({
  schema,
  documents,
  silent: true,
  generates: {
    [`${output}/documents/`]: {
      preset: 'client',
      presetConfig: { fragmentMasking: false },
      config: { useTypeImports: true },
    },
  },
});

// Relay looks for operations only in tagged templates, one in each.
const tags = parse(readFileSync(documents, 'utf8')).definitions.map((node) => `graphql\`${print(node)}\`;\n`);
mkdirSync(`${output}/relay/artifacts`, { recursive: true });
writeFileSync(`${output}/relay/tags.js`, tags.join(''));
const compiler = createRequire(import.meta.url).resolve('relay-compiler/cli.js');
execFileSync(process.execPath, [compiler, '--noWatchman', '--output=quiet-with-errors'], { stdio: 'inherit' });
