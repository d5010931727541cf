import { groupBy, sortBy } from '../../collections.ts';
import type { Operation, RootField } from '../../model/documents.ts';
import type { Model } from '../../model/model.ts';
import { block, documented, lines, property, quote, union } from '../typescript/code.ts';
import type { Module } from '../typescript/module.ts';
import type { Project } from '../typescript/project.ts';
import { inputMembers } from '../typescript/schema-types.ts';

const UPDATES = 'runtime/web/updates/types.ts';
const KINDS = ['mutation', 'subscription'] as const;

/** The root fields that the project's mutations and subscriptions select, each with its operation. */
export function changingFields({ documents }: Model): (RootField & { readonly operation: Operation })[] {
  return documents.operations.flatMap((operation) =>
    operation.kind === 'query' ? [] : operation.roots.map((root) => ({ ...root, operation })),
  );
}

/** Whether the client takes `optimistic` and `updates`. It goes by the schema, since they also serve `gql` documents. */
export function hasFieldRules({ model: { schema }, options }: Project): boolean {
  return options.fieldUpdates && Boolean(schema.roots.mutation ?? schema.roots.subscription);
}

/** Declares `ClientOptions`, whose `updates` and `optimistic` are typed by what the project's operations select. */
export function declareClientOptions(project: Project, module: Module): string {
  const roots: Partial<Model['schema']['roots']> = hasFieldRules(project) ? project.model.schema.roots : {};
  const [mutations, subscriptions] = KINDS.map((kind) => {
    const uses = changingFields(project.model).filter(({ operation }) => roots[kind] && operation.kind === kind);
    const members = sortBy(
      groupBy(uses, ({ definition }) => definition.name),
      ([name]) => name,
    ).map(([name, group]) => {
      const { definition } = group[0];
      const results = group.map(({ operation, selected }) => {
        const { file, unmasked } = project.names.definition(operation.id);
        return `${module.type(file, unmasked)}[${quote(selected.key)}]`;
      });
      const args =
        definition.args.length > 0 ? block('{', inputMembers(project, module, definition.args, 'sent')) : 'object';
      return documented(definition, block(`${name}: {`, [`args: ${args};`, `result: ${union(results)};`], '};'));
    });
    const name = kind === 'mutation' ? '$Mutations' : '$Subscriptions';
    if (roots[kind]) module.add(block(`type ${name} = {`, members, '};'));
    return roots[kind] && { root: roots[kind], name };
  });

  const updates = [mutations, subscriptions].map(
    (fields) => fields && `readonly ${property(fields.root)}?: ${module.type(UPDATES, 'Updaters')}<${fields.name}>;`,
  );
  const name = project.names.claim('ClientOptions');
  module.add(
    lines(
      '/** The options of `createClient` and `createExchanges`. */',
      block(`export interface ${name} extends ${module.type('runtime/web/options.ts', 'WebOptions')} {`, [
        updates.some(Boolean) &&
          lines(
            '/** What a mutation or an event does to the cache, beyond the entities in its result. */',
            block('readonly updates?: {', updates, '};'),
          ),
        mutations &&
          lines(
            '/** What each mutation is expected to answer. Name the keys and what changes. */',
            `readonly optimistic?: ${module.type(UPDATES, 'Guessers')}<${mutations.name}>;`,
          ),
      ]),
    ),
  );
  return name;
}
