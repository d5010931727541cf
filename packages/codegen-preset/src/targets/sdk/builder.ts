import { type AbstractType, type Field, namedTypeOf, type ObjectType, type TypeRef } from '../../model/schema.ts';
import { block, documented, lines, list, literal, property, quote, union } from '../typescript/code.ts';
import { typeCase } from '../typescript/names.ts';
import { policyProperties } from '../typescript/operation-info.ts';
import { codecsOf } from '../typescript/plans.ts';
import type { Project } from '../typescript/project.ts';
import { declareRepresentations } from '../typescript/representations.ts';
import { inputMembers } from '../typescript/schema-types.ts';
import { SCHEMA_FILE, typeOf, wrapType } from '../typescript/type-refs.ts';
import type { EntityTags } from './expiry.ts';

const SELECTION = 'runtime/sdk/builder/selection.ts';
const BUILD = 'runtime/sdk/builder/build.ts';

type Composite = ObjectType | AbstractType;

function fieldsOf({ model, options }: Project, type: Composite): readonly Field[] {
  const isRoot = Object.values(model.schema.roots).includes(type.name);
  return isRoot ? type.fields.filter(({ name }) => options.rootFields.has(`${type.name}.${name}`)) : type.fields;
}

/** The types that the chosen root fields lead to. */
export function reachableTypes(project: Project): Set<string> {
  const names = new Set(Object.values(project.model.schema.roots).filter((name) => name !== undefined));
  for (const name of names) {
    const type = project.type(name);
    if (type.kind === 'abstract') for (const member of type.possibleTypes) names.add(member);
    const fields = type.kind === 'input' ? type.fields : 'fields' in type ? fieldsOf(project, type) : [];
    for (const field of fields) {
      for (const used of [field, ...('args' in field ? field.args : [])]) names.add(namedTypeOf(used.type));
    }
  }
  return names;
}

/** Writes the query builder: the schema as types, the little of it that is needed at run time, and name constants. */
export function addBuilder(project: Project, reachable: ReadonlySet<string>, tags: EntityTags): void {
  const { schema } = project.model;
  const types = [...schema.types.values()].filter(
    (type): type is Composite => reachable.has(type.name) && (type.kind === 'object' || type.kind === 'abstract'),
  );
  declareGraph(project, types);
  declareNames(project, types);

  const module = project.module('builder.ts');
  const graph = module.type('graph.ts', 'Graph');
  const entries = types.map((type) => {
    const fields = fieldsOf(project, type).map((field) => outlineOf(project, type, field, tags));
    return list(`${property(type.name)}: {`, [type.kind === 'abstract' && '$abstract: []', ...fields], '}');
  });
  module.add(list(`const outline: ${module.type(BUILD, 'Outline')} = {`, entries, '};'));

  const exported = (['query', 'mutation', 'subscription'] as const).flatMap((kind) => {
    const root = schema.roots[kind];
    if (!root) return [];
    const name = project.names.claim(`build${typeCase(kind)}`);
    const type = `${module.type(SELECTION, 'Builder')}<${quote(kind)}, ${graph}[${quote(root)}]>`;
    const value = `/* @__PURE__ */ ${module.value(BUILD, 'builderOf')}(outline, ${quote(kind)}, ${quote(root)})`;
    module.add(
      lines(
        `/** Makes a ${kind} from a selection, for \`client.run\`. */`,
        `export const ${name}: ${type} = ${value};`,
      ),
    );
    return name;
  });

  const { any } = reachable.has('_Entity') ? declareRepresentations(project) : { any: undefined };
  if (any) {
    const name = project.names.claim('buildEntities');
    const type = `${module.type(SELECTION, 'EntitiesBuilder')}<${module.namespace(SCHEMA_FILE, 'Schema')}.${any}, ${graph}['_Entity']>`;
    const value = `/* @__PURE__ */ ${module.value(BUILD, 'entitiesBuilderOf')}(outline, ${quote(schema.roots.query)})`;
    module.add(
      lines(
        '/** Makes the query that a gateway would send for some entities. */',
        `export const ${name}: ${type} = ${value};`,
      ),
    );
    exported.push(name);
  }
  project.module('index.ts').reexport(module.path, exported);
}

/** One interface holds every type, so that no name of the schema can clash with another or hide a global. */
function declareGraph(project: Project, types: readonly Composite[]): void {
  const module = project.module('graph.ts');
  const member = (field: Field): string => {
    const name = namedTypeOf(field.type);
    const isLeaf = !('fields' in project.type(name));
    const value = isLeaf
      ? typeOf(project, module, field.type, { direction: 'output', lenient: false })
      : wrapType(field.type, `Graph[${quote(name)}]`, false);
    const args =
      field.args.length > 0
        ? `, ${block(
            '{',
            inputMembers(
              project,
              module,
              field.args.map((argument) => ({ ...argument, description: undefined })),
              'sent',
            ),
          )}`
        : '';
    return documented(field, `${field.name}: ${module.type(SELECTION, isLeaf ? 'Leaf' : 'Link')}<${value}${args}>;`);
  };
  const entries = types.map((type) => {
    const names = type.kind === 'abstract' ? type.possibleTypes : [type.name];
    const members =
      type.kind === 'abstract' &&
      block(
        '$members: {',
        names.map((name) => `${name}: Graph[${quote(name)}];`),
        '};',
      );
    const typename = `__typename: ${module.type(SELECTION, 'Leaf')}<${union(names.map(quote))}>;`;
    return block(`${type.name}: {`, [typename, members, ...fieldsOf(project, type).map(member)], '};');
  });
  module.add(lines('/** The schema, as the query builder sees it. */', block('export interface Graph {', entries)));
}

function declareNames(project: Project, types: readonly Composite[]): void {
  const module = project.module('names.ts');
  const [typeNames, fieldNames] = [project.names.claim('TypeName'), project.names.claim('FieldName')];
  const same = (items: readonly { name: string }[]): Map<string, string> =>
    new Map(items.map(({ name }) => [name, name]));
  module.add(
    `export const ${typeNames} = ${literal(same(types))} as const;`,
    `export const ${fieldNames} = ${literal(new Map(types.map((type) => [type.name, same(fieldsOf(project, type))])))} as const;`,
  );
  project.module('index.ts').reexport(module.path, [typeNames, fieldNames]);
}

/** A plain scalar without arguments needs no entry: its name is all there is to send. */
function outlineOf(project: Project, owner: Composite, field: Field, tags: EntityTags): string | false {
  const type = namedTypeOf(field.type);
  const change = tags.changeBy(owner.name, field);
  const shows = tags.shownBy(owner.name, field);
  const policy = [
    ...policyProperties(field),
    shows.length > 0 && `shows: ${literal(shows)}`,
    change && `change: ${literal(change)}`,
  ].filter(Boolean);
  if (field.args.length + policy.length === 0 && !('fields' in project.type(type)) && !codecsOf(project).has(type))
    return false;
  const args = literal(new Map(field.args.map((argument) => [argument.name, printType(argument.type)])));
  const parts = [
    quote(type),
    field.args.length + policy.length > 0 && args,
    policy.length > 0 && list('{', policy, '}'),
  ];
  // TypeScript expects a `toString` to be a method, and so would not see a tuple in it.
  return `${field.name}: [${parts.filter(Boolean).join(', ')}]${field.name in Object.prototype ? ' as const' : ''}`;
}

function printType(type: TypeRef): string {
  return `${type.kind === 'list' ? `[${printType(type.item)}]` : type.name}${type.nullable ? '' : '!'}`;
}
