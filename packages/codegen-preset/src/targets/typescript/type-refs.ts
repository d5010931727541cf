import type { ScalarType, TypeRef } from '../../model/schema.ts';
import { block, documented, quote } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';

/** Where the schema's own types are declared. */
export const SCHEMA_FILE = 'schema.ts';
/** Where `Scalars` is declared. No schema type is in scope there, so a mapping to `Date` means the global one. */
export const SCALARS_FILE = 'scalars.ts';

/** Whether a value goes to the server or comes from it. */
export type Direction = 'input' | 'output';

/** How a use of a type is written. */
export interface TypeStyle {
  readonly direction: Direction;
  /** For values that the user hands over: lists may be `readonly`. */
  readonly lenient: boolean;
}

const BUILT_IN: Record<string, string> = { ID: 'string', String: 'string', Int: 'number', Float: 'number' };
const PLAIN = ['string', 'number', 'boolean', 'unknown'];

/** `inner` inside a reference's list and null wrappers. `compound` says that it is a union or an intersection. */
export function wrapType(type: TypeRef, inner: string, readonlyLists: boolean, compound = false): string {
  let text = inner;
  if (type.kind === 'list') {
    const item = wrapType(type.item, inner, readonlyLists, compound);
    const needsBrackets = type.item.kind === 'list' ? readonlyLists || type.item.nullable : compound || item !== inner;
    text = `${readonlyLists ? 'readonly ' : ''}${needsBrackets ? `(${item})` : item}[]`;
  }
  return type.nullable && text !== 'unknown' ? `${text} | null` : text;
}

/** A type that also takes an explicit `undefined`, which `exactOptionalPropertyTypes` would refuse. */
export function orUndefined(type: string): string {
  return type === 'unknown' ? type : `${type} | undefined`;
}

/** How `module` refers to a named type of the schema. */
export function namedType(project: Project, module: Module, name: string, direction: Direction): string {
  const type = project.type(name);
  if (type.kind === 'scalar') {
    const mapped = project.options.scalars.get(name)?.[direction] ?? { kind: 'literal', text: defaultOf(type) };
    if (mapped.kind === 'literal' && PLAIN.includes(mapped.text)) return mapped.text;
    return `${module.type(SCALARS_FILE, 'Scalars')}[${quote(name)}][${quote(direction)}]`;
  }
  const declared = project.names.type(name);
  return module.path === SCHEMA_FILE ? declared : `${module.namespace(SCHEMA_FILE, 'Schema')}.${declared}`;
}

/** How `module` writes a use of a type. */
export function typeOf(project: Project, module: Module, type: TypeRef, { direction, lenient }: TypeStyle): string {
  let named = type;
  while (named.kind === 'list') named = named.item;
  return wrapType(type, namedType(project, module, named.name, direction), lenient);
}

/** Declares `Scalars`, which has each scalar's TypeScript type in both directions. */
export function declareScalars(project: Project): void {
  const module = project.module(SCALARS_FILE);
  const entries = [...project.model.schema.types.values()].flatMap((type) => {
    if (type.kind !== 'scalar') return [];
    const [input, output] = (['input', 'output'] as const).map((direction) => {
      const mapped = project.options.scalars.get(type.name)?.[direction];
      return mapped ? module.userType(mapped, `$${type.name}_${direction}`) : defaultOf(type);
    });
    return documented(type.builtIn ? {} : type, `${type.name}: { input: ${input}; output: ${output} };`);
  });
  module.add(block('export interface Scalars {', entries));
  project.module('index.ts').reexport(SCALARS_FILE, ['type Scalars']);
}

function defaultOf({ name, builtIn }: ScalarType): string {
  return builtIn ? (BUILT_IN[name] ?? 'boolean') : 'unknown';
}
