// Bundles each client with esbuild for production, minified, and gzips it at level 9. Each has a normalized store and
// HTTP, and an outbox if it offers one; React and storage adapters are left out. Operations are then added to the bundle
// one by one, each with the fragments that it is the first to need, and cost what the bundle grows by. Graphloom's client
// holds the project's `@offline` mutation from the start, so that one is not among them.
import { ok } from 'node:assert';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { analyzeMetafile, build } from 'esbuild';
import { BENCH, OUTPUT, PRODUCTION_BUILD } from '../harness/build.ts';
import type { Benchmark } from '../harness/run.ts';
import { forSides, mapSides, type Sides } from '../harness/sampling.ts';
import { compare, type Row, within } from '../harness/table.ts';

const CLIENTS = {
  Graphloom: 'graphloom',
  'Graphloom with subscriptions, paging and hooks': 'graphloom-live',
  'urql and Graphcache': 'urql',
  Apollo: 'apollo',
  Relay: 'relay',
};

const WEB_CLIENTS = {
  'Graphloom with urql': 'graphloom-web',
  'With `optimistic` and `updates`': 'graphloom-web-updates',
  'With those, subscriptions, paging and hooks': 'graphloom-web-live',
};

const OPERATIONS = ['Board', 'Rows', 'Row', 'CreateTask'];

const relayArtifact = (name: string): string =>
  `export { default as ${name} } from './generated/peers/relay/artifacts/${name}.graphql.ts';`;

/** The lines that bring some operations into an app. A Relay component imports its fragment's artifact itself. */
const IMPORTS = {
  Graphloom: (names: string[]): string[] =>
    names.map((name) => `export { ${name}Document as ${name} } from './generated/graphloom/mobile/index.ts';`),
  Relay: (names: string[]): string[] => [...names, ...(names.includes('Rows') ? ['TaskRow'] : [])].map(relayArtifact),
};

interface Size {
  readonly minified: number;
  readonly gzipped: number;
  /** The bytes that each module contributes. */
  readonly analysis: string;
}

async function sizeOf(client: string, lines: string[] = []): Promise<Size> {
  const contents = [`export * from './bundle/entries/${client}.ts';`, ...lines].join('\n');
  const { outputFiles, metafile } = await build({
    ...PRODUCTION_BUILD,
    stdin: { contents, resolveDir: join(BENCH, 'src') },
    platform: 'browser',
    external: ['react'],
    minify: true,
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const code = outputFiles[0]?.contents;
  ok(code);
  const gzipped = gzipSync(code, { level: 9 }).length;
  return { minified: code.length, gzipped, analysis: await analyzeMetafile(metafile) };
}

/** The size of some clients. What makes up each is left in `.tmp/bundle/`. */
function sizesOf(clients: Sides<string>): Promise<Sides<Size>> {
  return forSides(clients, async (client) => {
    const size = await sizeOf(client);
    await writeFile(join(OUTPUT, 'bundle', `${client}.txt`), size.analysis);
    return size;
  });
}

/** The size of the mobile and the web client, and of each operation on mobile. */
export const bundle: Benchmark = async () => {
  await mkdir(join(OUTPUT, 'bundle'), { recursive: true });
  const [sizes, webSizes] = [await sizesOf(CLIENTS), await sizesOf(WEB_CLIENTS)];
  const gzipped = (sides: Sides<Size>): Sides<number[]> => mapSides(sides, (size) => [size.gzipped / 1000]);
  const rows: Row[] = [
    ...compare('Client, minified and gzipped', 'kB', gzipped(sizes), { Graphloom: within(12, 'kB') }),
    ...compare('Web client, minified and gzipped', 'kB', gzipped(webSizes), {
      'Graphloom with urql': within(30, 'kB'),
    }),
  ];

  const added = { gzipped: [] as Row[], minified: [] as Row[] };
  let before = sizes;
  for (const [index, name] of OPERATIONS.entries()) {
    const names = OPERATIONS.slice(0, index + 1);
    const after = await forSides(IMPORTS, (linesOf, side) => sizeOf(side.toLowerCase(), linesOf(names)));
    for (const form of ['gzipped', 'minified'] as const) {
      const growth = mapSides(after, (size, side) => [size[form] - (before[side] as Size)[form]]);
      added[form].push(...compare(`Adding ${name}, ${form}`, 'B', growth));
    }
    before = after;
  }
  return [...rows, ...added.gzipped, ...added.minified];
};
