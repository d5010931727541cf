import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { buildASTSchema, concatAST, NoUnusedFragmentsRule, parse, specifiedRules, validate } from 'graphql';
import { loadConfig } from 'graphql-config';
import { ROOT } from '../support/workspace.ts';

for (const app of ['web', 'mobile']) {
  test(`an editor knows the schema, the directives and the fragments of the ${app} app`, async () => {
    const config = await loadConfig({ rootDir: ROOT });
    const project = config.getProjectForFile(join(ROOT, `apps/${app}/src/tasks/task-row.graphql`));
    expect(project.name).toBe(app);

    // Building it checks every use of a directive in the schema against its declaration.
    const schema = buildASTSchema(await project.getSchema('DocumentNode'));
    expect(schema.getDirective('cache').args.map(({ name }) => name)).toContain('ttl');

    const sources = await project.getDocuments();
    const documents = concatAST(sources.map(({ document }) => document));
    expect(documents.definitions.map(({ name }) => name.value)).toContain('TaskRow');
    // As in an editor: a fragment may be there only for the cache.
    const rules = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);
    expect(validate(schema, documents, rules).map(({ message }) => message)).toEqual([]);

    const [misspelt] = validate(schema, parse('{ projects @connection(kee: "all") { id } }'));
    expect(misspelt.message).toContain('Did you mean "key"?');
  });
}

test('an editor can complete the directives that say what a field means, with their arguments', async () => {
  const project = (await loadConfig({ rootDir: ROOT })).getProjectForFile(
    join(ROOT, 'packages/schema/src/tasks.graphql'),
  );
  const schema = buildASTSchema(await project.getSchema('DocumentNode'));
  const offered = ['finds', 'lists', 'matches', 'counts', 'creates', 'updates', 'deletes', 'synced'].map((name) =>
    schema.getDirective(name),
  );
  expect(offered.map(({ args }) => args.map(({ name }) => name).sort())).toEqual([
    [],
    ['orderBy', 'parent'],
    ['by', 'field'],
    ['list'],
    ['at', 'refusal', 'with'],
    ['at', 'conflicts', 'refusal', 'with'],
    ['refusal', 'type'],
    [],
  ]);
  expect(offered.filter(({ description }) => !description)).toEqual([]);
  const by = schema.getDirective('matches').args.find(({ name }) => name === 'by');
  expect(by.type.getValues().map(({ name }) => name)).toContain('ANY_OF');
});

test('an editor finds a project for a schema file', async () => {
  const config = await loadConfig({ rootDir: ROOT });
  expect(config.getProjectForFile(join(ROOT, 'packages/schema/src/tasks.graphql')).name).toBe('web');
});
