import { getOrCreate, groupBy } from '../../collections.ts';
import {
  type Definition,
  type Documents,
  definitionsOf,
  type SelectedField,
  type Shape,
  shapesUnder,
  type Variant,
} from '../../model/documents.ts';
import { block, documented, quote, union } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';
import { SCHEMA_FILE, typeOf, wrapType } from './type-refs.ts';

/**
 * `masked` is what a component sees, `merged` is the same without masking, and `stored` is what a cache holds: merged,
 * and with the keys that were added for it.
 */
export type Flavour = 'masked' | 'merged' | 'stored';

/** A shared shape with more fields than this is declared once and named. Smaller ones read better in place. */
const MAX_REPEATED_FIELDS = 12;
/** Past this many type names, the rest of an interface is written as what it is not. */
const MAX_LISTED_TYPES = 8;

/** Makes a function that writes the type of a definition's data, for the definition's own module. */
export function resultTypePrinter(project: Project, flavour: Flavour): (definition: Definition) => string {
  const rootOf = (definition: Definition): Shape => (flavour === 'masked' ? definition.masked : definition.unmasked);
  const shared = sharedShapes(project.model.documents, flavour === 'masked' ? 'masked' : 'unmasked');
  const declared = new Map<Shape, string>();

  function reference(module: Module, shape: Shape, key: string): string {
    const owner = project.names.definition(shape.owner);
    const name = getOrCreate(declared, shape, () => {
      const claimed = project.names.claim(`${flavour === 'stored' ? owner.unmasked : owner.result}$${key}`);
      const home = project.module(owner.file);
      home.add(`export type ${claimed} = ${union(arms(home, shape))};`);
      return claimed;
    });
    return module.type(owner.file, name);
  }

  function arms(module: Module, shape: Shape): string[] {
    const isAbstract = project.type(shape.type).kind === 'abstract';
    const variants = shape.variants.filter(({ types }) => types.length > 0);
    const bodies = groupBy(variants, (variant) => members(module, variant).join('\n'));
    return [...bodies].map(([body, group]) => {
      const typename = typenames(
        module,
        shape,
        group.flatMap(({ types }) => types),
      );
      const keys = group[0].fields.filter((field) => field.name === '__typename');
      const heads = keys.map(({ key, injected, when }) => {
        // On an interface or union it is shown unasked, since nothing else tells the arms apart.
        if (isAbstract && key === '__typename') return `${key}: ${typename()};`;
        return (!injected || flavour === 'stored') && `${key}${injected || when ? '?' : ''}: ${typename()};`;
      });
      return block('{', [...heads, body]);
    });
  }

  function members(module: Module, { fields, spreads }: Variant): string[] {
    const shown = fields.filter((field) => field.name !== '__typename' && (!field.injected || flavour === 'stored'));
    const refs = spreads.map(({ fragment, when }) => `${fragment}${when ? '?' : ''}: true`);
    return [
      ...shown.map((field) => {
        const member = `${field.key}${field.when ? '?' : ''}: ${fieldType(module, field)};`;
        return flavour === 'stored' ? member : documented(field, member);
      }),
      ...(refs.length > 0 ? [`' $fragments': { ${refs.join('; ')} };`] : []),
    ];
  }

  function fieldType(module: Module, { key, type, shape }: SelectedField): string {
    if (!shape) return typeOf(project, module, type, { direction: 'output', lenient: false });
    const options = shared.has(shape) ? [reference(module, shape, key)] : arms(module, shape);
    return wrapType(type, options.join(' | ') || 'never', false, options.length > 1);
  }

  /** Lazy, so that a type which goes unmentioned is not imported. */
  function typenames(module: Module, shape: Shape, types: string[]): () => string {
    return () => {
      const parent = project.type(shape.type);
      if (parent.kind !== 'abstract' || types.length <= MAX_LISTED_TYPES) return types.sort().map(quote).join(' | ');
      const all = `${module.namespace(SCHEMA_FILE, 'Schema')}.${possibleTypesName(project, parent.name)}`;
      const others = parent.possibleTypes.filter((name) => !types.includes(name));
      return others.length === 0 ? all : `Exclude<${all}, ${others.map(quote).join(' | ')}>`;
    };
  }

  return (definition) => {
    const module = project.module(project.names.definition(definition.id).file);
    return arms(module, rootOf(definition)).join(' | ') || 'never';
  };
}

const possibleTypeNames = new WeakMap<Project, Map<string, string>>();

/** The name of the union of an abstract type's `__typename` values, declared on first use. */
function possibleTypesName(project: Project, name: string): string {
  const declared = getOrCreate(possibleTypeNames, project, () => new Map<string, string>());
  return getOrCreate(declared, name, () => {
    const type = project.type(name);
    const claimed = project.names.claim(`${name}$Typename`);
    const members = type.kind === 'abstract' ? type.possibleTypes.map(quote) : [];
    project.module(SCHEMA_FILE).add(`export type ${claimed} = ${union(members)};`);
    return claimed;
  });
}

const knownShared = { masked: new WeakMap<object, Set<Shape>>(), unmasked: new WeakMap<object, Set<Shape>>() };

/** The large shapes that stand in more than one place. Naming them keeps the output linear in the input. */
function sharedShapes(documents: Documents, side: 'masked' | 'unmasked'): Set<Shape> {
  return getOrCreate(knownShared[side], documents, () => {
    const shapes = shapesUnder(definitionsOf(documents).map((definition) => definition[side]));
    const forEachChild = ({ variants }: Shape, visit: (child: Shape | undefined) => void): void => {
      for (const { types, fields } of variants) if (types.length > 0) for (const field of fields) visit(field.shape);
    };
    const uses = new Map<Shape, number>();
    for (const shape of shapes) forEachChild(shape, (child) => child && uses.set(child, (uses.get(child) ?? 0) + 1));

    const shared = new Set<Shape>();
    const sizes = new Map<Shape, number>();
    for (const shape of shapes) {
      let size = 0;
      forEachChild(shape, (child) => {
        size += 1 + ((child && sizes.get(child)) ?? 0);
      });
      if (size > MAX_REPEATED_FIELDS && (uses.get(shape) ?? 0) > 1) shared.add(shape);
      else sizes.set(shape, size);
    }
    return shared;
  });
}
