import { finderOf, type Outline } from '../../model/meanings.ts';
import type { Schema } from '../../model/schema.ts';
import { list, literal, type Part } from '../typescript/code.ts';

const fieldIn = (coordinate: string): string => coordinate.slice(coordinate.indexOf('.') + 1);

const selectionOf = (outline: Outline): string =>
  `{ ${[...outline].map(([name, inner]) => (inner ? `${name} ${selectionOf(inner)}` : name)).join(' ') || '__typename'} }`;

/** The `meanings` of the server's facts: what its change log and its check for conflicts go by. */
export function serverMeanings({ types, meanings }: Schema): Part {
  const { lists, counts, finds, changes } = meanings;
  const keyless = [...types.values()].flatMap((type) =>
    type.kind === 'object' && type.identity.length === 0 && type.fields.some(({ name }) => name === 'id')
      ? type.name
      : [],
  );
  const tables = {
    lists: [...lists].map(([coordinate, { entity, parent }]) => [coordinate, { entity, ...(parent && { parent }) }]),
    counts: [...counts],
    finds: [...finds].map(([coordinate, { keys }]) => [
      fieldIn(coordinate),
      new Map([...keys].map(([type, inputs]) => [type, inputs.map(({ path }) => path)])),
    ]),
    changes: [...changes].map(([coordinate, { kind, entity, at, refusal, assignments, opaque, isChecked }]) => {
      const [finder] = finderOf(finds, entity) ?? [];
      const inputs = [...assignments, ...opaque].flatMap(({ field, input }) =>
        input ? [[field, input.path] as const] : [],
      );
      const constants = assignments.flatMap(({ field, otherwise }) => (otherwise ? field : []));
      const embedded = opaque.flatMap(({ field, outline }) =>
        outline ? [[field, selectionOf(outline)] as const] : [],
      );
      const change = { kind, entity, at, inputs: new Map(inputs), constants };
      return [
        fieldIn(coordinate),
        {
          ...change,
          ...(refusal && { refusal }),
          ...(finder && { finder: fieldIn(finder) }),
          ...(isChecked && { isChecked }),
          ...(isChecked && embedded.length > 0 && { embedded: new Map(embedded) }),
        },
      ];
    }),
  };
  const parts = Object.entries(tables).flatMap(([name, rows]) =>
    rows.length > 0 ? `${name}: ${literal(new Map(rows as [string, unknown][]))}` : [],
  );
  if (keyless.length > 0) parts.push(`keyless: ${literal(keyless)}`);
  return parts.length > 0 && list('meanings: {', parts, '}');
}
