// Small projects with the compiler options that each framework's own template writes. The frameworks that need a newer
// Node.js than ours are not installed: what matters of them is their tsconfig.
import { describe, expect, test } from 'vitest';
import { LAST_WITH_API, NEWEST, OLDEST, tsc, vueTsc } from '../support/compilers.ts';
import { run, sandbox } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { SHOP_FILES, SHOP_SCALARS } from '../support/shop.ts';

/** A project whose outputs the command has generated, with nothing to warn of. */
async function generated(outputs, files) {
  const generates = Object.entries(outputs).map(([target, config]) => [
    `src/generated/${target}/`,
    { preset: '@graphloom/codegen-preset', presetConfig: { target, scalars: SHOP_SCALARS, ...config } },
  ]);
  const documents = ['src/**/*.{graphql,ts,tsx,vue}', '!src/generated/**'];
  const all = {
    ...SHOP_FILES,
    'codegen.json': { schema: 'schema/*.graphql', documents, generates: Object.fromEntries(generates) },
    ...files,
  };
  const texts = Object.entries(all).map(([name, own]) => [name, typeof own === 'string' ? own : JSON.stringify(own)]);
  const box = sandbox(Object.fromEntries(texts)).link();
  expect(await box.cli('generate')).toMatchObject({ status: 0, stderr: '' });
  return box;
}

describe('a project in the style of Next.js', () => {
  const compilerOptions = {
    target: 'ES2017',
    lib: ['dom', 'dom.iterable', 'esnext'],
    types: ['node'],
    allowJs: true,
    skipLibCheck: true,
    strict: true,
    noEmit: true,
    esModuleInterop: true,
    module: 'esnext',
    moduleResolution: 'bundler',
    resolveJsonModule: true,
    isolatedModules: true,
    jsx: 'preserve',
    incremental: true,
    paths: { '@/*': ['./src/*'] },
  };
  const files = {
    'tsconfig.json': { compilerOptions, include: ['**/*.ts', '**/*.tsx'], exclude: ['node_modules'] },
    'src/app/page.tsx': `import { createClient } from '@/generated/sdk';
      import { Shelf } from './shelf';
      export default async function Page() {
        const { search } = await createClient({ url: process.env.API_URL ?? '' }).queries.Search({ text: 'lamp' });
        return <main>{search.length} found <Shelf /></main>;
      }`,
    'src/app/shelf.tsx': `'use client';
      import { type FragmentType, ItemRowFragmentDoc, useAddItemMutation, useFragment, useShelfQuery } from '@/generated/web';
      function Row({ item }: { item: FragmentType<typeof ItemRowFragmentDoc> }) {
        return <li>{useFragment(ItemRowFragmentDoc, item).addedAt.getFullYear()}</li>;
      }
      export function Shelf() {
        const [{ data }] = useShelfQuery({ variables: { filter: { stock: 'IN_STOCK' } } });
        const [, add] = useAddItemMutation();
        // @ts-expect-error
        void add({ name: 1 });
        return <ul>{data?.items.edges.map(({ node }) => <Row key={node.id} item={node} />)}</ul>;
      }`,
  };

  test.each([OLDEST, NEWEST])('compiles on %s', async (compiler) => {
    expect(await tsc(compiler, await generated({ web: { hooks: true }, sdk: {} }, files))).toBe('');
  });
});

describe('a project in the style of Angular', () => {
  const compilerOptions = {
    strict: true,
    noImplicitOverride: true,
    noPropertyAccessFromIndexSignature: true,
    noImplicitReturns: true,
    noFallthroughCasesInSwitch: true,
    skipLibCheck: true,
    isolatedModules: true,
    experimentalDecorators: true,
    importHelpers: true,
    // The target and lib of its older templates. Below ES2022 class fields are assigned, and private ones need tslib.
    target: 'ES2020',
    lib: ['ES2020', 'dom'],
    useDefineForClassFields: false,
    module: 'ES2022',
    moduleResolution: 'bundler',
  };
  const files = {
    'tsconfig.json': { compilerOptions, files: [], references: [{ path: './tsconfig.app.json' }] },
    'tsconfig.app.json': {
      extends: './tsconfig.json',
      compilerOptions: { rootDir: 'src', outDir: 'out', types: [] },
      include: ['src/**/*.ts'],
    },
    'src/app/items.service.ts': `import { firstValueFrom, map, type Observable } from 'rxjs';
      import * as offline from '../generated/mobile/index.js';
      import { type Client, createClient, graphql, type ResultOf, type VariablesOf } from '../generated/sdk/index.js';

      const Injectable = (): ClassDecorator => () => {};
      const one = graphql(\`query One($id: ID!) { item(id: $id) { name addedAt } }\`);

      @Injectable()
      export class ItemsService {
        constructor(private readonly client: Client) {}
        find(variables: VariablesOf<typeof one>): Observable<ResultOf<typeof one>['item']> {
          // @ts-expect-error
          this.client.run(one, {});
          return this.client.run(one, variables).pipe(map(({ item }) => item));
        }
      }

      export async function main(url: string): Promise<unknown[]> {
        const found = await firstValueFrom(new ItemsService(createClient({ url })).find({ id: '1' }));
        const client = offline.createClient({ url });
        await client.query(offline.OneDocument, { id: '1' });
        await client.mutate(offline.RenameItemDocument, { id: '1', name: 'Torch' });
        const cached = client.cache.readQuery(offline.OneDocument, { id: '1' });
        await client.close();
        return [found?.name, found?.addedAt.getUTCFullYear(), cached?.item?.name];
      }`,
    'run.mjs': `import { main } from './out/app/items.service.js';
      console.log(JSON.stringify(await main(process.argv[2])));`,
  };

  test.each([OLDEST, NEWEST])('compiles on %s, and what that emits runs', async (compiler) => {
    // Node.js runs the result without a bundler, so imports need their endings.
    const config = { importExtension: '.js' };
    const box = await generated({ sdk: { ...config, observables: true }, mobile: config }, files);
    expect(await tsc(compiler, box, '--project', 'tsconfig.app.json')).toBe('');
    expect(box.read('out/app/items.service.js')).toContain('tslib');

    const item = { id: '1', name: 'Lamp', stock: 'IN_STOCK', addedAt: '2030-01-02T00:00:00Z' };
    const shop = { Query: { item: () => item }, Mutation: { renameItem: (_parent, args) => ({ ...item, ...args }) } };
    const server = await sandbox(SHOP_FILES).load('server');
    const { url } = await serve(server, { mocks: true, services: { shop }, authorize: () => true });
    expect(await run(process.execPath, ['run.mjs', url], { cwd: box.dir })).toEqual({
      status: 0,
      stdout: '["Lamp",2030,"Torch"]\n',
      stderr: '',
    });
  });
});

describe('a project in the style of Vue', () => {
  const compilerOptions = {
    noEmit: true,
    module: 'ESNext',
    moduleResolution: 'bundler',
    resolveJsonModule: true,
    allowImportingTsExtensions: true,
    moduleDetection: 'force',
    jsx: 'preserve',
    jsxImportSource: 'vue',
    strict: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    target: 'ESNext',
    useDefineForClassFields: true,
    esModuleInterop: true,
    skipLibCheck: true,
    lib: ['ES2020', 'DOM', 'DOM.Iterable'],
    types: [],
  };
  const component = (name, field) => `<script setup lang="ts">
    import { shallowRef, watchEffect } from 'vue';
    import { client } from './api';
    import { graphql, type ResultOf } from './generated/sdk';

    const props = defineProps<{ id: string }>();
    const query = graphql(\`query ${name}($id: ID!) { item(id: $id) { name addedAt } }\`);
    const data = shallowRef<ResultOf<typeof query>>();
    watchEffect(async () => {
      data.value = await client.run(query, { id: props.id });
    });
    </script>

    <template>
      <p>{{ data?.item?.${field} }}</p>
    </template>`;
  const files = {
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
    'tsconfig.app.json': { compilerOptions, include: ['src/**/*', 'src/**/*.vue'] },
    'src/api.ts': `import { createClient } from './generated/sdk'; export const client = createClient({ url: '/graphql' });`,
    'src/ItemCard.vue': component('ItemCard', 'addedAt.getFullYear()'),
    'src/WrongCard.vue': component('WrongCard', 'stock'),
  };

  test.each([OLDEST, LAST_WITH_API])('has typed components under vue-tsc on %s', async (compiler) => {
    expect(await vueTsc(compiler, await generated({ sdk: {} }, files), '--project', 'tsconfig.app.json')).toMatch(
      /^src\/WrongCard\.vue\(15,\d+\): error TS2339: Property 'stock' does not exist.*\n$/,
    );
  });

  test(`compiles on ${NEWEST}, which vue-tsc cannot use`, async () => {
    expect(await tsc(NEWEST, await generated({ sdk: {}, mobile: {} }, files), '--project', 'tsconfig.app.json')).toBe(
      '',
    );
  });
});
