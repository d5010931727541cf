import { getOrCreate, sortBy } from '../../collections.ts';
import { shapesOf } from '../../model/documents.ts';
import { namedTypeOf, type ObjectType } from '../../model/schema.ts';
import { block, lines, list, literal, type Part } from './code.ts';
import { codecsOf, valueFacts } from './plans.ts';
import type { Project } from './project.ts';
import { typeOf } from './type-refs.ts';

const MODIFY = 'runtime/store/modify.ts';

/** Exports the functions that take a web or a mobile client. A bundle has only those that an app imports. */
export function exposeEveryday(project: Project): void {
  project.expose('runtime/api/outcomes.ts', ['onOutcome']);
  project.expose('runtime/api/rejected.ts', ['editEntry', 'retryAll']);
  project.expose('runtime/api/refresh.ts', ['expire', 'refetch']);
  project.expose('runtime/api/auto-refetch.ts', ['autoRefetch']);
  project.expose('runtime/api/focus.ts', ['setFocused']);
  project.expose('runtime/api/watch-fragment.ts', ['watchFragment']);
  project.expose('runtime/api/preload.ts', ['preload']);
  project.expose(`runtime/${project.options.target}/cache-of.ts`, ['cacheOf']);
  addModify(project);
}

/** Writes `modify`, typed by the plain fields that the documents select on each type of entity. */
function addModify(project: Project): void {
  const module = project.module('modify.ts');
  const entities = sortBy(plainFieldsOf(project), ([type]) => type.name);
  const membersOf = (type: ObjectType, names: readonly string[]): string[] =>
    type.fields
      .filter(({ name }) => names.includes(name))
      .map(
        (field) => `${field.name}: ${typeOf(project, module, field.type, { direction: 'output', lenient: false })};`,
      );
  const types = entities.map(([type, names]) => {
    const fields = membersOf(
      type,
      [...names].filter((name) => !type.identity.includes(name)),
    );
    return block(
      `${type.name}: {`,
      [block('key: {', membersOf(type, type.identity), '};'), block('fields: {', fields, '};')],
      '};',
    );
  });

  const codecs = codecsOf(project);
  const plans = entities.flatMap(([{ name, fields }, names]): [string, Map<string, string>][] => {
    const coded = fields.filter((field) => names.has(field.name) && codecs.has(namedTypeOf(field.type)));
    return coded.length > 0 ? [[name, new Map(coded.map((field) => [field.name, namedTypeOf(field.type)]))]] : [];
  });
  const keys = entities.flatMap(([{ name, identity }]) =>
    String(identity) === 'id' ? [] : [[name, identity] as const],
  );
  const facts: Part[] = [
    `identities: ${literal(new Map(keys))}`,
    ...(plans.length > 0 ? [`scalars: ${literal(new Map(plans))}`, ...valueFacts(project, module, [])] : []),
  ];
  const call = list(`/* @__PURE__ */ ${module.value(MODIFY, 'modifyWith')}({`, facts, '});');
  module.add(
    block('type $Entities = {', types, '};'),
    lines(
      '/** Changes some fields of one entity in a cache. */',
      `export const modify: ${module.type(MODIFY, 'Modify')}<$Entities> = ${call}`,
    ),
  );
  project.expose('modify.ts', ['modify']);
}

/** By type of entity, the selected fields that take no arguments and link to nothing. */
function plainFieldsOf({ model }: Project): Map<ObjectType, Set<string>> {
  const found = new Map<ObjectType, Set<string>>();
  for (const { types, fields } of [...shapesOf(model.documents, 'masked')].flatMap(({ variants }) => variants)) {
    for (const type of types.map((name) => model.schema.types.get(name))) {
      if (type?.kind !== 'object' || type.identity.length === 0) continue;
      const names = getOrCreate(found, type, () => new Set(type.identity));
      for (const { name, shape, args, connection } of fields)
        if (!shape && !connection && args.length === 0) names.add(name);
    }
  }
  return found;
}
