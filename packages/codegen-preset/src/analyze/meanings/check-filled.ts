import type { GraphQLSchema } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { SelectedField, Shape } from '../../model/documents.ts';
import type { Change } from '../../model/meanings.ts';
import type { Model } from '../../model/model.ts';
import { blankOf, type ObjectType } from '../../model/schema.ts';

/** Warns of each field that a query shows of a new entity, and that a declared creation cannot fill before its answer. */
export function checkFilled(built: GraphQLSchema, { schema, documents }: Model, report: Report): void {
  const { changes, lists } = schema.meanings;
  const used = new Set(
    documents.operations.flatMap(({ roots, unmasked }) =>
      roots.map(({ selected }) => `${unmasked.type}.${selected.name}`),
    ),
  );
  const creations = [...changes].filter(([coordinate, { kind }]) => kind === 'creates' && used.has(coordinate));
  if (creations.length === 0) return;

  /** By `Type.field`, the first query that shows it, for each way that it is shown. */
  const shown = new Map<string, { field: SelectedField; query: string }[]>();
  const seen = new Set<Shape>();
  function visit(shape: Shape, query: string): void {
    if (seen.has(shape)) return;
    seen.add(shape);
    for (const { types, fields } of shape.variants) {
      for (const field of fields.filter(({ extra }) => !extra)) {
        for (const name of types.map((type) => `${type}.${field.name}`))
          shown.set(name, [...(shown.get(name) ?? []), { field, query }]);
        if (field.shape) visit(field.shape, query);
      }
    }
  }
  for (const { kind, unmasked, name } of documents.operations) if (kind === 'query') visit(unmasked, name);

  function isFilled({ entity, assignments }: Change, { name, args, connection }: SelectedField): boolean {
    const { fields, identity } = schema.types.get(entity) as ObjectType;
    const definition = fields.find((field) => field.name === name);
    if (!definition || identity.includes(name) || lists.has(`${entity}.${name}`)) return true;
    return (
      args.length === 0 &&
      !connection &&
      (assignments.some(({ field }) => field === name) || blankOf(schema, entity, definition) !== undefined)
    );
  }

  for (const [coordinate, change] of creations) {
    const mutation = coordinate.split('.')[1] as string;
    for (const { name } of (schema.types.get(change.entity) as ObjectType).fields) {
      const use = shown.get(`${change.entity}.${name}`)?.find(({ field }) => !isFilled(change, field));
      if (!use) continue;
      const isPlain = use.field.args.length === 0 && !use.field.connection;
      report.warn('unfilledField', {
        message: `${use.query} shows ${change.entity}.${name}, which nothing fills when ${mutation} makes one. Until the server answers, that query cannot show the new ${change.entity}.`,
        fix: `${isPlain ? `Give @creates with: { ${name}: … }, or g` : 'G'}ive the call optimistic data that has it.`,
        at: [built.getMutationType()?.getFields()[mutation]?.astNode?.name],
      });
    }
  }
}
