import { hash } from 'node:crypto';
import { getOrCreate, lookup } from '../../collections.ts';
import type { RootField, SelectedField, Shape } from '../../model/documents.ts';
import type { Schema } from '../../model/schema.ts';
import { variablesIn } from '../../model/values.ts';

interface Summary {
  readonly hash: string;
  readonly variables: ReadonlySet<string>;
}

const summaries = new WeakMap<Shape, Summary>();

/** An operation's root fields, each with the schema's definition and a summary of what it selects. */
export function rootFieldsOf(shape: Shape, schema: Schema): RootField[] {
  const type = lookup(schema.types, shape.type);
  return (shape.variants[0]?.fields ?? []).flatMap((selected) => {
    const definition = type.kind === 'object' ? type.fields.find(({ name }) => name === selected.name) : undefined;
    if (!definition) return [];
    const inner = selected.shape && summaryOf(selected.shape);
    const variables = new Set([...(selected.connection ? ownVariables(selected) : []), ...(inner?.variables ?? [])]);
    return { selected, definition, selectionHash: inner?.hash ?? '', selectionVariables: [...variables].sort() };
  });
}

function ownVariables({ args, when = [] }: SelectedField): string[] {
  return [...variablesIn({ kind: 'object', fields: args }), ...when.flat().map(({ variable }) => variable)];
}

function summaryOf(shape: Shape): Summary {
  return getOrCreate(summaries, shape, () => {
    const variables = new Set<string>();
    const outline = shape.variants.map(({ types, fields }) => [
      shape.variants.length > 1 && types,
      fields
        .map((field) => {
          const inner = field.shape && summaryOf(field.shape);
          for (const name of inner?.variables ?? []) variables.add(name);
          if (!field.when && field.args.length === 0)
            return `${field.key}:${field.name}${inner ? `{${inner.hash}}` : ''}`;
          for (const name of ownVariables(field)) variables.add(name);
          return JSON.stringify([field.key, field.name, field.args, field.when, inner?.hash]);
        })
        .sort(),
    ]);
    return { variables, hash: hash('sha256', JSON.stringify(outline)).slice(0, 8) };
  });
}
