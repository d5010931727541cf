import { groupBy, sortBy } from '../../collections.ts';
import type { AbstractType, Field, ObjectType, Schema } from '../../model/schema.ts';
import { block, documented, lines, optionalMember, type Part, quote, union } from '../typescript/code.ts';
import type { Module } from '../typescript/module.ts';
import { typeCase } from '../typescript/names.ts';
import type { Project } from '../typescript/project.ts';
import type { Representations } from '../typescript/representations.ts';
import { inputMembers } from '../typescript/schema-types.ts';
import { namedType, SCHEMA_FILE } from '../typescript/type-refs.ts';
import { hasOtherModel, isCarriedByDefault, isRoot, namesItsType, valueType } from './models.ts';
import { declareSubgraphTypes, isSubgraphField, isSubgraphType, usersFields } from './subgraph-fields.ts';

const RESOLVERS = 'runtime/server/schema/resolvers.ts';

/** The part of one type that one service answers for. */
interface Slice {
  readonly service: string;
  readonly type: ObjectType | AbstractType;
  readonly fields: readonly Field[];
  /** The type of what a gateway sends, if this service resolves that. */
  readonly representation?: string | undefined;
}

/** A type's entry in a service, and what the entry must have beyond that, if only the compiler can tell. */
interface Entry {
  readonly member: string;
  readonly requirement?: string;
}

/** The names that were declared: of `Services`, and by `Type.field` of each field's arguments. */
interface Declared {
  readonly services: string;
  readonly argumentTypes: ReadonlyMap<string, string>;
}

/** Declares one type for each service, and `Services`, which has them all. */
export function declareServices(
  project: Project,
  types: readonly (ObjectType | AbstractType)[],
  representations: Representations,
): Declared {
  const argumentTypes = new Map<string, string>();
  const slices = [...types, ...declareSubgraphTypes(project)].flatMap((type): Slice[] => {
    const representation = representations.byEntity.get(type.name);
    if (type.kind === 'abstract') return [{ service: type.service, type, fields: [], representation }];
    const byService = groupBy(usersFields(project.model.schema, type), ({ service }) => service);
    return [...new Set([...byService.keys(), ...(representation ? [type.service] : [])])].map((service) => ({
      service,
      type,
      fields: byService.get(service) ?? [],
      representation: service === type.service ? representation : undefined,
    }));
  });
  const index = project.module('services.ts');
  const members = sortBy(
    groupBy(slices, ({ service }) => service),
    ([service]) => service,
  ).map(([service, group]) => {
    const module = project.module(project.names.claimFile('services', service));
    const name = project.names.claim(typeCase(`${service}Service`));
    const rootsFirst = sortBy(group, ({ type }) => (isRoot(project, type.name) ? '' : type.name));
    const entries = rootsFirst.map((slice) => entryFor(project, module, slice, argumentTypes));
    const own = block(
      '{',
      entries.map(({ member }) => member),
    );
    module.add(
      `export type ${name} = ${[own, ...entries.flatMap(({ requirement }) => requirement ?? [])].join(' & ')};`,
    );
    project.module('index.ts').reexport(module.path, [`type ${name}`]);
    return `${service}: ${index.type(module.path, name)};`;
  });

  const name = project.names.claim('Services');
  index.add(
    lines(
      '/** Every service. One that needs no resolver may be left out. */',
      block(`export type ${name} = ${index.type(RESOLVERS, 'ServiceMap')}<{`, members, '}>;'),
    ),
  );
  project.module('index.ts').reexport(index.path, [`type ${name}`]);
  return { services: name, argumentTypes };
}

/** The resolvers that a project without mappers must write, with one for each entity. */
export function requiredResolvers(schema: Schema): { service: string; type: string; field: string }[] {
  const roots = Object.values(schema.roots);
  const types = [...schema.types.values()]
    .filter((type) => type.kind === 'object' || type.kind === 'abstract')
    .filter(({ name }) => !name.startsWith('__'));
  return sortBy(types, ({ name }) => (roots.includes(name) ? String(roots.indexOf(name)) : name)).flatMap((type) => {
    const fields = type.kind === 'object' ? type.fields.filter((field) => needsResolver(schema, type, field)) : [];
    const reference = schema.subgraph?.entities.has(type.name)
      ? [{ service: type.service, name: '__resolveReference' }]
      : [];
    return [...fields, ...reference].map(({ service, name }) => ({ service, type: type.name, field: name }));
  });
}

/** Whether neither a default model nor the runtime can answer a field. */
function needsResolver(schema: Schema, type: ObjectType, field: Field): boolean {
  if (isSubgraphField(schema, type, field)) return false;
  const model = type.modelOf === undefined ? undefined : schema.types.get(type.modelOf);
  const carried = [
    ...(model?.kind === 'object' ? model.fields.filter(isCarriedByDefault) : []),
    ...(schema.serverOnly.get(type.modelOf ?? '') ?? []),
  ];
  if (type.modelOf !== undefined && !carried.some(({ name }) => name === field.name)) return true;
  return Object.values(schema.roots).includes(type.name) || !isCarriedByDefault(field);
}

function entryFor(
  project: Project,
  module: Module,
  { type, fields, representation }: Slice,
  argumentTypes: Map<string, string>,
): Entry {
  const { schema } = project.model;
  const model = (): string => namedType(project, module, type.name, 'output');
  const runtime = (name: string): string => module.type(RESOLVERS, name);
  const entry = (members: Part[], required: boolean): string =>
    block(`${type.name}${required ? '' : '?'}: {`, members, '};');
  const needsReference = representation !== undefined && schema.subgraph?.entities.get(type.name)?.needsResolver;
  const reference = (): Part => {
    if (!representation) return undefined;
    const given = `${module.namespace(SCHEMA_FILE, 'Schema')}.${representation}`;
    const resolver = `${runtime('Resolver')}<${given}, ${model()} | null | undefined>`;
    return `__resolveReference${needsReference ? '' : '?'}: ${resolver};`;
  };

  if (type.kind === 'abstract') {
    const resolver = `${runtime('TypeResolver')}<${model()}, ${union(type.possibleTypes.map(quote))}>`;
    const member = entry([`__resolveType?: ${resolver};`, reference()], false);
    if (namesItsType(project, type) || isSubgraphType(schema, type)) return { member };
    return { member, requirement: `${runtime('RequireTypeResolver')}<${quote(type.name)}, ${model()}>` };
  }

  const root = isRoot(project, type.name);
  const isMapped = !root && hasOtherModel(project, type.name);
  const isRequired = (field: Field): boolean => !isMapped && needsResolver(schema, type, field);
  const members = fields.map((field) => {
    const types = `${valueType(project, module, field)}${argumentsOf(project, module, type, field, argumentTypes)}`;
    const resolver =
      type.name === schema.roots.subscription
        ? `${runtime('SubscriptionResolver')}<${quote(field.name)}, ${types}>`
        : root
          ? `${runtime(field.validated ? 'ValidatedResolver' : 'RootResolver')}<${types}>`
          : `${runtime('Resolver')}<${model()}, ${types}>`;
    return documented(field, isRequired(field) ? `${field.name}: ${resolver};` : optionalMember(field.name, resolver));
  });

  const member = entry([...members, reference()], needsReference || fields.some(isRequired));
  if (!isMapped) return { member };
  const values = fields.map((field) => `${field.name}: ${valueType(project, module, field)};`);
  return {
    member,
    requirement: block(`${runtime('RequireUncarried')}<${quote(type.name)}, ${model()}, {`, values, '}>'),
  };
}

/** Declares a field's arguments, and gives the type argument that names them. */
function argumentsOf(
  project: Project,
  module: Module,
  type: ObjectType,
  field: Field,
  declared: Map<string, string>,
): string {
  if (field.args.length === 0) return '';
  const schema = project.module(SCHEMA_FILE);
  const name = project.names.claim(`${project.names.type(type.name)}${typeCase(field.name)}Args`);
  declared.set(`${type.name}.${field.name}`, name);
  schema.add(block(`export interface ${name} {`, inputMembers(project, schema, field.args, 'received')));
  return `, ${module.namespace(SCHEMA_FILE, 'Schema')}.${name}`;
}
