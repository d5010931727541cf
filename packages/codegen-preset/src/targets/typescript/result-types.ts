import { getOrCreate, groupBy } from '../../collections.ts';
import type { Definition, DefinitionId, SelectedField, Shape, Variant } from '../../model/documents.ts';
import { block, documented, quote, union } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';
import { sharedShapes } from './shared-shapes.ts';
import { SCHEMA_FILE, typeOf, wrapType } from './type-refs.ts';

/**
 * `masked` is what a component sees, `merged` is the same without masking, and `stored` is what a cache holds: merged,
 * and with the keys that were added for it.
 */
export type Flavour = 'masked' | 'merged' | 'stored';

/** Past this many type names, the rest of an interface is written as what it is not. */
const MAX_LISTED_TYPES = 8;

/** Writes the types of definitions' data, in one flavour. */
export interface ResultTypes {
  /** Declares a definition's type as `name`, after the shared shapes that it owns. Gives the abstract types that it lists. */
  declare(module: Module, definition: Definition, name: string): string[];
  /** Changes whenever the shared shapes that a definition owns do, or their names. */
  signatureOf(id: DefinitionId): string;
}

const shapeIds = new WeakMap<Shape, number>();
let lastShapeId = 0;

/** Names the shared shapes, and gives what writes the types. With `isWhole`, all that is deferred has come. */
export function resultTypes(project: Project, flavour: Flavour, isWhole = false): ResultTypes {
  const side = flavour === 'masked' ? 'masked' : 'unmasked';
  const shared = new Map<Shape, string>();
  const signatures = new Map<DefinitionId, string>();
  for (const [shape, key] of sharedShapes(project.model.documents, side)) {
    const owner = project.names.definition(shape.owner);
    const name = project.names.claim(`${flavour === 'stored' ? owner.unmasked : owner.result}$${key}`);
    shared.set(shape, name);
    signatures.set(
      shape.owner,
      `${signatures.get(shape.owner) ?? ''} ${getOrCreate(shapeIds, shape, () => ++lastShapeId)} ${name}`,
    );
  }
  const owned = groupBy(shared, ([shape]) => shape.owner);
  const listed: string[] = [];
  const mayLack = ({ when, deferred }: SelectedField): boolean => when !== undefined || (!isWhole && deferred === true);

  function arms(module: Module, shape: Shape): string[] {
    const isAbstract = project.type(shape.type).kind === 'abstract';
    const variants = shape.variants.filter(({ types }) => types.length > 0);
    const bodies = variants.map((variant) => ({ variant, body: members(module, variant).join('\n') }));
    const groups = groupBy(bodies, ({ variant, body }) => (isAbstract ? typenameAliases(variant) + body : body));
    return [...groups.values()].map((group) => {
      const [{ variant, body }] = group;
      const typename = typenames(
        module,
        shape,
        group.flatMap((member) => member.variant.types),
      );
      const keys = variant.fields.filter((field) => field.name === '__typename');
      const heads = keys.map((field) => {
        const { key, injected } = field;
        // On an interface or union it is shown unasked, since nothing else tells the arms apart.
        if (isAbstract && key === '__typename') return `${key}: ${typename()};`;
        return (!injected || flavour === 'stored') && `${key}${injected || mayLack(field) ? '?' : ''}: ${typename()};`;
      });
      return block('{', [...heads, body]);
    });
  }

  function members(module: Module, { fields, spreads }: Variant): string[] {
    const shown = fields.filter(
      (field) => field.name !== '__typename' && !field.extra && (!field.injected || flavour === 'stored'),
    );
    const written = groupBy(
      spreads,
      ({ fragment }) => project.model.documents.fragments.get(fragment)?.instanceOf ?? fragment,
    );
    const refs = [...written].map(([name, group]) => {
      const state = group.some(({ deferred }) => deferred) ? "true | 'deferred'" : 'true';
      return `${name}${group.every(({ when }) => when) ? '?' : ''}: ${state}`;
    });
    return [
      ...shown.map((field) => {
        const member = `${field.key}${mayLack(field) ? '?' : ''}: ${fieldType(module, field)};`;
        return flavour === 'stored' ? member : documented(field, member);
      }),
      ...(refs.length > 0 ? [`' $fragments': { ${refs.join('; ')} };`] : []),
    ];
  }

  function fieldType(module: Module, { type, shape }: SelectedField): string {
    if (!shape) return typeOf(project, module, type, { direction: 'output', lenient: false });
    const name = shared.get(shape);
    const options = name ? [module.type(project.names.definition(shape.owner).file, name)] : arms(module, shape);
    return wrapType(type, options.join(' | ') || 'never', false, options.length > 1);
  }

  /** Lazy, so that a type which goes unmentioned is not imported. */
  function typenames(module: Module, shape: Shape, types: string[]): () => string {
    return () => {
      const parent = project.type(shape.type);
      if (parent.kind !== 'abstract' || types.length <= MAX_LISTED_TYPES) return types.sort().map(quote).join(' | ');
      listed.push(parent.name);
      const all = `${module.namespace(SCHEMA_FILE, 'Schema')}.${possibleTypesName(project, parent.name)}`;
      const others = parent.possibleTypes.filter((name) => !types.includes(name));
      return others.length === 0 ? all : `Exclude<${all}, ${others.map(quote).join(' | ')}>`;
    };
  }

  return {
    signatureOf: (id) => signatures.get(id) ?? '',
    declare(module, definition, name) {
      for (const [shape, part] of owned.get(definition.id) ?? [])
        module.add(`export type ${part} = ${union(arms(module, shape))};`);
      module.add(`export type ${name} = ${arms(module, definition[side]).join(' | ') || 'never'};`);
      return listed.splice(0);
    },
  };
}

/** Types share an arm only if they also have `__typename` under the same other names. */
function typenameAliases({ fields }: Variant): string {
  const aliased = fields.filter(({ name, key }) => name === '__typename' && key !== name);
  return aliased.map(({ key, when, deferred }) => `${key}${when || deferred ? '?' : ''} `).join('');
}

const possibleTypeNames = new WeakMap<Project, Map<string, string>>();

/** The name of the union of an abstract type's `__typename` values, declared on first use. */
export function possibleTypesName(project: Project, name: string): string {
  const declared = getOrCreate(possibleTypeNames, project, () => new Map<string, string>());
  return getOrCreate(declared, name, () => {
    const type = project.type(name);
    const claimed = project.names.claim(`${name}$Typename`);
    const members = type.kind === 'abstract' ? type.possibleTypes.map(quote) : [];
    project.module(SCHEMA_FILE).add(`export type ${claimed} = ${union(members)};`);
    return claimed;
  });
}
