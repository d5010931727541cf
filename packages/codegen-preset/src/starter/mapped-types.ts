import { groupBy } from '../collections.ts';
import { resolveTypeReference } from '../config/type-reference.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import type { Schema } from '../model/schema.ts';
import { lines } from '../targets/typescript/code.ts';

/** A schema may be someone else's, so only a plain name under `src/` is ever written for it. */
const WRITABLE = /^\.\/(src\/(?!generated\/)(?:[\w-]+\/)*\w[\w.-]*?)(?:\.[jt]s)?$/i;

/** Stand-ins, by path, for the modules that `@mapsTo` names and a new project lacks. Its server needs them to generate. */
export function mappedTypeFiles(schema: Schema, folders: { cwd: string; output: string }): Map<string, string> {
  const missing = [...schema.types.values()].flatMap((type) => {
    if (type.kind !== 'input' || type.mapsTo === undefined) return [];
    const reference = resolveTypeReference(type.mapsTo, folders, new Report());
    // A module that has been found is given by its path from the output folder, which starts with `..`.
    const path = reference.kind === 'import' && WRITABLE.exec(reference.module)?.[1];
    return path ? { path: `${path}.ts`, name: reference.name } : [];
  });
  return new Map(
    [...groupBy(missing, ({ path }) => path)].map(([path, types]) => [
      path,
      lines(
        "// The schema's @mapsTo converts inputs to these. Replace each with your own type.",
        ...new Set(types.map(({ name }) => `export type ${name} = Record<string, unknown>;`)),
      ).concat('\n'),
    ]),
  );
}
