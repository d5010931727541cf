import { buildSchema, parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { faultsOf } from '../../src/releases/faults.ts';
import { SCHEMA } from '../support/observatory.ts';
import { project } from '../support/sandbox.ts';

const MASS = 'fragment Mass on Star { mass }';
const DOCUMENTS = `${MASS}
  query Sky($on: Boolean!) {
    brightest { name ...Mass @defer readings { band } ... @defer { name age readings { flux } planets { name ... @defer { moons } } } }
    never: brightest { ...Mass @defer(if: false) }
    twice: brightest { ...Mass ...Mass @defer }
    maybe: brightest { ...Mass @defer @include(if: $on) }
    ... @defer(if: $on) { count }
  }`;
const INLINE = `
  type Bright = SkyQuery['brightest'];
  exact<Bright['name'], string>();
  exact<Bright['age'], number | null | undefined>();
  exact<Bright['readings'][number], { band: string; flux?: number }>();
  exact<NonNullable<Bright['planets']>[number], { name: string; moons?: number }>();
  exact<SkyQuery['count'], number | undefined>();`;

describe.each(['web', 'mobile'])('the types of %s', (target) => {
  test('say that a masked fragment may not have come', async () => {
    const box = await project(SCHEMA, DOCUMENTS).generate(target);
    const complaints = await box.typecheck(`
      import { type DeferredFragmentType, type FragmentType, type MassFragment, MassFragmentDoc, type SkyQuery } from './${target}/index.ts';
      import { useFragment } from './${target}/${target === 'web' ? 'index' : 'react'}.ts';
      ${INLINE}
      declare const sky: SkyQuery;
      const read = {
        late: useFragment(MassFragmentDoc, sky.brightest),
        never: useFragment(MassFragmentDoc, sky.never),
        twice: useFragment(MassFragmentDoc, sky.twice),
        maybe: useFragment(MassFragmentDoc, sky.maybe),
      };
      exact<typeof read, { late: MassFragment | null; never: MassFragment; twice: MassFragment; maybe: Partial<MassFragment> | null }>();
      export const patient: DeferredFragmentType<typeof MassFragmentDoc>[] = [sky.brightest, sky.never];
      // @ts-expect-error A component that cannot wait must not be given it.
      export const hasty: FragmentType<typeof MassFragmentDoc> = sky.brightest;
      // @ts-expect-error It was not spread there.
      useFragment(MassFragmentDoc, sky);`);
    expect(complaints).toBe('');
  });

  test('make its fields optional without masking', async () => {
    const box = await project(SCHEMA, DOCUMENTS).generate(target, { fragmentMasking: false });
    const complaints = await box.typecheck(`import type { SkyQuery } from './${target}/index.ts'; ${INLINE}
      exact<Bright['mass'], number | undefined>();
      exact<SkyQuery['never' | 'twice']['mass'], number>();`);
    expect(complaints).toBe('');
  });
});

test("the SDK's types are those of the whole answer", async () => {
  const box = await project(SCHEMA, DOCUMENTS).generate('sdk');
  const complaints = await box.typecheck(`import type { SkyQuery } from './sdk/index.ts';
    exact<[SkyQuery['brightest']['mass'], SkyQuery['count']], [number, number]>();`);
  expect(complaints).toBe('');
});

test.each(['web', 'mobile', 'sdk'])('%s has no code for it in a project without it', async (target) => {
  const filesOf = async (documents) => Object.keys((await project(SCHEMA, documents).generate(target)).tree(target));
  const isFor = (path) => /defer(?!red-reader)|incremental|multipart-mixed|client\/parts/.test(path);
  expect((await filesOf(`${MASS} query Sky { brightest { ...Mass } }`)).filter(isFor)).toEqual([]);
  expect((await filesOf(DOCUMENTS)).filter(isFor)).not.toEqual([]);
});

test.each([
  ['mutation M { rename(id: "1", name: "") { ...Mass @defer } }', ['GL409']],
  ['mutation M { rename(id: "1", name: "") { ...Late } }', []],
  ['query Q @synced { brightest { ...Mass @defer } }', ['GL409']],
  ['query Q @synced { brightest { ...Late } }', []],
  ['subscription S { risen { ...Late } }', ['GL409']],
  ['subscription S { risen { ...Mass @defer(if: false) } }', []],
  ['query Q { brightest { mass @defer } }', ['GL401']],
  ['query Q { brightest { ...Mass @defer(if: 1) } }', ['GL401']],
])('%s gets %j', async (operation, codes) => {
  const box = project(SCHEMA, `${MASS} fragment Late on Star { ...Mass @defer } ${operation}`);
  expect((await box.attempt('mobile')).codes).toEqual(codes);
});

test('a released operation may have it', () => {
  const schema = buildSchema('type Query { count: Int }');
  expect(faultsOf(parse('{ ... @defer { count } }'), schema)).toEqual([]);
  expect(faultsOf(parse('{ ... @defer { gone } }'), schema)).toHaveLength(1);
});

test("a schema's own directive of that name is passed through, and changes no type", async () => {
  const schema = `${SCHEMA} directive @defer(priority: Int) on INLINE_FRAGMENT`;
  const box = await project(schema, 'query Sky { ... @defer(priority: 1) { count } }').generate('mobile');
  expect(Object.values(box.manifest('mobile'))).toEqual(['query Sky{...@defer(priority:1){count}}']);
  expect(box.read('mobile/client.ts')).not.toContain('incremental');
  const usage = "import type { SkyQuery } from './mobile/index.ts'; exact<SkyQuery, { count: number }>();";
  expect(await box.typecheck(usage)).toBe('');
});
