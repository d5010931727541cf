import { sortBy } from '../../collections.ts';
import { fieldsOf, type Shape, shapesOf } from '../../model/documents.ts';
import type { Model } from '../../model/model.ts';
import { namedTypeOf } from '../../model/schema.ts';
import { identitiesOf, networkFacts, optionalCode, storeFacts } from '../typescript/client-project.ts';
import { list, literal } from '../typescript/code.ts';
import { hasDefer } from '../typescript/defer-facts.ts';
import { declaredFields } from '../typescript/meaning-facts.ts';
import type { Module } from '../typescript/module.ts';
import { codecsOf, inputPlan } from '../typescript/plans.ts';
import type { Project } from '../typescript/project.ts';
import { changingFields, hasFieldRules } from './cache-types.ts';

/** Declares `facts`: what the client must know of the schema to compile any document. */
export function declareFacts(project: Project, module: Module, used: ReadonlySet<string>): void {
  const { model, options } = project;
  const types = [...model.schema.types.values()];
  const declared = declaredFields(project);
  const hasSubscriptions = model.schema.roots.subscription !== undefined;
  const facts = [
    ...networkFacts(project, module, hasSubscriptions, used),
    options.liveFragments && module.value('runtime/web/masks.ts', 'showMasked'),
    ...storeFacts(project, module, used),
    hasDefer(project) &&
      `deferredShapes: /* @__PURE__ */ ${module.value('runtime/web/deferred-shapes.ts', 'deferredShapes')}(${literal(originsOf(model))})`,
    declared.length > 0 && `declaredFields: ${literal(declared)}`,
    `roots: ${literal(model.schema.roots)}`,
    `identities: ${literal(identitiesOf(model.schema))}`,
    `objectTypes: ${literal(types.flatMap(({ kind, name }) => (kind === 'object' ? name : [])))}`,
    `possibleTypes: ${literal(new Map(types.flatMap((type) => (type.kind === 'abstract' ? [[type.name, type.possibleTypes]] : []))))}`,
    `fieldTypes: ${literal(fieldTypesOf(model))}`,
    `edgeTypes: ${literal(edgeTypesOf(model))}`,
    ...optionalCode(project, module, connectionFieldsOf(model).size > 0, hasSubscriptions),
  ];
  module.add(list(`const facts: ${module.type('runtime/web/facts.ts', 'Facts')} = {`, facts, '};'));
}

/** Declares `ruleFacts`, if the project can have `optimistic` or `updates`, and says whether it can. */
export function declareRuleFacts(project: Project, module: Module): boolean {
  const { model } = project;
  if (!hasFieldRules(project)) return false;
  const plans = changingFields(model).map(
    ({ definition }) => [definition.name, inputPlan(project, definition.args)] as const,
  );
  const facts = [
    `keyAliases: ${literal(model.documents.keyAliases)}`,
    `connectionFields: ${literal(connectionFieldsOf(model))}`,
    codecsOf(project).size > 0 && `argumentPlans: ${literal(new Map(plans.filter(([, plan]) => plan.size > 0)))}`,
  ];
  module.add(list(`const ruleFacts: ${module.type('runtime/web/updates/facts.ts', 'RuleFacts')} = {`, facts, '};'));
  return true;
}

function originsOf({ documents }: Model): Map<string, string> {
  return new Map(
    [...documents.fragments].flatMap(([name, { instanceOf }]) => (instanceOf ? [[name, instanceOf]] : [])),
  );
}

function fieldTypesOf({ documents, schema }: Model): Map<string, string> {
  const shapes = new Set<Shape>(
    documents.operations.flatMap(({ kind, unmasked }) => (kind === 'mutation' ? unmasked : [])),
  );
  const found = new Map<string, string>();
  for (const { variants } of shapes) {
    for (const { types, fields } of variants) {
      for (const { name, shape } of fields) {
        if (!shape) continue;
        shapes.add(shape);
        if (schema.types.get(shape.type)?.kind === 'object')
          for (const type of types) found.set(`${type}.${name}`, shape.type);
      }
    }
  }
  return new Map(sortBy(found, ([field]) => field));
}

function connectionFieldsOf({ documents }: Model): Map<string, string> {
  const variants = [...shapesOf(documents, 'masked')].flatMap((shape) => shape.variants);
  return new Map(
    variants.flatMap(({ types, fields }) =>
      fields.flatMap(({ name, connection }) =>
        connection ? types.map((type) => [`${type}@${connection.key}`, name] as const) : [],
      ),
    ),
  );
}

function edgeTypesOf({ documents }: Model): Map<string, string> {
  return new Map(
    fieldsOf(documents, 'unmasked').flatMap(({ connection, shape }) => {
      const edges = connection && shape?.variants[0]?.fields.find(({ name }) => name === 'edges');
      return edges ? [[connection.key, namedTypeOf(edges.type)]] : [];
    }),
  );
}
