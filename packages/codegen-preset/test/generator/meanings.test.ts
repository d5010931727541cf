import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, validateSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { analyzeSchema } from '../../src/analyze/passes.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { changesBetween } from '../../src/releases/changes.ts';
import { project, sandbox } from '../support/sandbox.ts';

const TYPES = `
  enum Level { LOW HIGH }
  type User { id: ID! name: String }
  type Note { text: String }
  type Seat @identity(fields: ["row", "place"]) { row: Int! place: Int! }
  type Payload { task: Task errors: [String!]! message: String tasks: [Task!] }
  type Task { id: ID! title: String! done: Boolean! size: Int level: Level tags: [String!] photo(size: Int!): String
    createdAt: String owner: User board: Board! seat: Seat }
  type Board { id: ID! name: String }
  type Query { ok: Int }
  type Mutation { ok: Int }`;

function analyze(body) {
  const report = new Report();
  return { ...analyzeSchema([{ file: 'schema.graphql', body }], report), diagnostics: report.diagnostics };
}

const on = (type) => (fields) => `extend type ${type} { ${fields} }`;
const [query, mutation, board] = ['Query', 'Mutation', 'Board'].map(on);
const matching = (argument) => query(`tasks(${argument}): [Task!]! @lists`);
const creating = (values) => mutation(`add: Task @creates(with: { ${values} })`);

describe('a directive that does not fit the schema', () => {
  // In each schema, ^ marks the place.
  test.each([
    [query('a: Task ^@lists'), 'no list or connection of one type', 'an "id" or an @identity'],
    [query('a: [Note] ^@lists'), 'no list or connection of one type', 'an "id" or an @identity'],
    [query('a: [Task] ^@lists(parent: "board")'), 'A list on Query has no parent', 'Remove "parent"'],
    [on('Note')('a: [Task] ^@lists(parent: "board")'), 'Note has no key', 'Give Note an "id"'],
    [board('a: [Task] ^@lists'), 'needs a parent', 'Add parent: "board"'],
    [board('a: [User] ^@lists'), 'needs a parent', 'Give User a field that links to its Board'],
    [board('a: [Task] ^@lists(parent: "bord")'), 'Task has no field "bord"', 'Did you mean "board"?'],
    [board('a: [Task] ^@lists(parent: "owner")'), 'is a User, and not a Board', 'links to the Board'],
    [query('a: [Task] ^@lists(orderBy: ["-titel"])'), 'no field "titel"', 'Did you mean "title"?'],
    [query('a: [Task] ^@lists(orderBy: ["owner"])'), 'has no order', 'single scalars or enums'],
    [query('a: [Task] ^@lists(orderBy: ["tags"])'), 'has no order', 'single scalars or enums'],
    [query('a: [Task] ^@lists(orderBy: ["photo"])'), 'needs an argument', 'without one'],
    ['interface I { a: [Task] ^@lists }', 'cannot stand on an interface', 'types that implement it'],

    [query('a(done: Boolean ^@matches): [Task]'), 'which has no @lists', 'Give that field @lists'],
    [
      `${matching('a: Int')} input F { done: Boolean ^@matches }`,
      'no @lists field reads',
      'an argument of a @lists field',
    ],
    [`${matching('any: [F!]')} input F { done: Boolean ^@matches }`, 'no @lists field reads', 'not in a list'],
    [matching('don: Boolean ^@matches'), 'no field "don"', 'Did you mean "done"?'],
    [matching('a: String ^@matches(field: ["title", "createdAt"])'), 'EQUAL compares one field', 'by: WORDS'],
    [matching('a: String ^@matches(field: [], by: WORDS)'), 'names no field', 'Name'],
    [`${matching('title: F ^@matches')} input F { a: Int }`, 'is an input object', 'the fields of F'],
    [matching('size: [Int] ^@matches'), 'is a list', 'by: ANY_OF'],
    [matching('size: Int ^@matches(by: ANY_OF)'), 'is no list', 'Make it a [Int!]'],
    [matching('size: [[Int]] ^@matches(by: ANY_OF)'), 'is a list of lists', 'Make it a [Int!]'],
    [matching('size: Int ^@matches(by: PRESENT)'), 'PRESENT takes a Boolean', 'Make it a Boolean'],
    [matching('title: ID ^@matches(by: WORDS)'), 'WORDS takes a String', 'Make it a String'],
    [matching('tags: String ^@matches'), 'a list cannot be compared', 'Remove @matches'],
    [matching('ownerId: ID ^@matches(by: AT_LEAST)'), 'AT_LEAST cannot compare', 'EQUAL or ANY_OF'],
    [matching('seat: ID ^@matches'), 'EQUAL cannot compare', 'a key of one field'],
    [matching('ownerId: Boolean ^@matches'), 'links by a key of type ID', 'by: PRESENT'],
    [matching('level: String ^@matches'), 'is a Level, and "level" is a String', 'the same type'],
    [matching('size: String ^@matches(by: WORDS)'), 'has no words', 'fields that hold text'],

    [query('a(name: String!): Task ^@finds'), 'not the key of a Task', 'must be: id'],
    [query('a(id: ID!, version: Int!): Task ^@finds'), 'not the key of a Task', 'must be: id'],
    [`${query('a(by: K!): Task ^@finds')} input K { id: ID! version: Int! }`, 'not the key', 'must be: id'],
    [`${query('a(id: ID!, as: K!): Task ^@finds')} input K { version: Int }`, 'not the key', 'must be: id'],
    [query('a(row: Int!): Seat ^@finds'), 'not the key of a Seat', 'must be: row, place'],
    [query('a(id: ID!): [Task] ^@finds'), 'not one entity', 'an "id" or an @identity'],
    [query('a(id: ID!): Note ^@finds'), 'not one entity', 'an "id" or an @identity'],

    [board('a: String ^@counts(list: "tasks")'), 'not a plain count', 'an Int field without arguments'],
    [board('a: Int ^@counts(list: "name")'), 'is no @lists field', 'Give Board.name @lists'],
    [board('a: Int ^@counts(list: "task") tasks: [Task] @lists(parent: "board")'), 'no @lists', 'mean "tasks"?'],

    [mutation('a: Payload ^@creates'), 'not one type of entity', 'Add at: "task"'],
    [mutation('a: [Task] ^@creates'), 'not one type of entity', 'gives one entity'],
    [mutation('a: Payload ^@creates(at: "tsak")'), 'no field "tsak"', 'Did you mean "task"?'],
    [mutation('a: Payload ^@creates(at: "tasks.owner")'), 'has no field "owner"', 'through single objects'],
    [mutation('a: Payload ^@creates(at: "task", refusal: "message")'), 'is no list', 'list of errors'],
    [mutation('a(title: String): Task ^@updates'), 'gives the "id" of its Task', '@mapField(to: "id")'],
    [mutation('a(id: ID!): ID ^@deletes'), 'not one type of entity', 'type: "Task"'],
    [mutation('a(id: ID!): ID ^@deletes(type: "Tsak")'), 'is no entity', 'Did you mean "Task"?'],
    [mutation('a(ids: [ID!]!): Int ^@deletes(type: "Task")'), 'a list in "ids", and @deletes is for one', 'evict each'],
    [mutation('a(taskIds: [ID!]!): [Task] ^@deletes'), 'a list in "taskIds"', 'once for each'],
    [`${mutation('a(input: I!): ID ^@deletes(type: "Task")')} input I { id: [ID!]! }`, 'a list in "id"', 'evict each'],
    [mutation('a(ids: [ID!]!, done: Boolean): Task ^@updates'), '@updates is for one entity', 'select the changed'],
    [mutation('a(labelIds: [ID!]!): Task ^@updates'), 'gives the "id" of its Task', '@mapField(to: "id")'],
    [mutation('a(id: ID!): Task @creates ^@updates'), 'can only do one thing', 'Keep one'],
    [creating('^don: true'), 'no field "don"', 'Did you mean "done"?'],
    [creating('done: ^NOW'), 'cannot be NOW', 'Give a literal of type Boolean.'],
    [creating('level: ^MID'), 'cannot be MID', 'Give a literal of type Level.'],
    [creating('title: ^null'), 'cannot be null', 'of type String, NOW or VIEWER'],
    [creating('title: ^TODAY'), 'cannot be TODAY', 'NOW or VIEWER'],
    [creating('owner: ^NOW'), 'cannot be NOW', 'Give VIEWER, or the key'],
    [creating('owner: ^{ id: 1 }'), 'cannot be {id: 1}', 'Give VIEWER, or the key'],
  ])('%s', async (marked, message, fix) => {
    const { codes, text } = await project(marked.replace('^', '') + TYPES).attempt('schema');
    expect(codes).toEqual(['GL311']);
    const [head, place, ...rest] = text.split('\n');
    expect(head).toContain(message);
    expect(place).toBe(`  schema/app.graphql:1:${marked.indexOf('^') + 1}`);
    expect(rest.at(-1)).toContain(fix);
  });

  test.each([
    [board('a(id: ID!): Task @finds'), 'GL304', 'a field of the query type'],
    [query('a: Task @creates'), 'GL304', 'a field of the mutation type'],
    [matching('done: Boolean @matches(by: SAME)'), 'GL305', 'one of EQUAL, ANY_OF'],
    [query('a: [Task] @lists(orderby: ["title"])'), 'GL305', 'Did you mean "orderBy"?'],
    [matching('done: Boolean @matches(feild: "done")'), 'GL305', 'Did you mean "field"?'],
    [query('a: [Task] @lists b: [Task] @lists(sort: "title")'), 'GL305', 'It takes: parent, orderBy'],
    [mutation('a: Task @creates(with: 1)'), 'GL305', 'an object, as in'],
  ])('%s', (sdl, code, fix) => {
    expect(analyze(sdl + TYPES).diagnostics).toMatchObject([{ code, fix: expect.stringContaining(fix) }]);
  });
});

describe('a value that fills no field', () => {
  const editing = (values) => mutation(`a(id: ID!, ${values}): Task @updates`);

  test.each([
    [editing('size: Int, ^titel: String'), 'Name it "title".'],
    [editing('^newTitle: String, notify: Boolean'), 'Name it "title".'],
    [editing('^isDone: Boolean'), 'Name it "done".'],
    [editing('^created_at: String'), 'Name it "createdAt".'],
    [editing('^ownrId: ID'), 'Name it "ownerId".'],
    [editing('^tags: String'), 'Task.tags is a [String!]. Make both lists or neither'],
    [editing('^heading: String, other: Int'), 'Name it after the field that it sets'],
    [`${editing('patch: P')} input P { ^taskTitle: String }`, 'Name it "title", or give it @mapField(to: "title").'],
    [`${editing('patch: P')} input P { ^name: String @mapField(to: "titl") }`, '@mapField(to: "title")'],
    [mutation('a(^tittle: String): Task @creates'), 'Name it "title".'],
  ])('is probably a slip in %s', async (marked, fix) => {
    const { codes, text, failed } = await project(marked.replace('^', '') + TYPES).attempt('schema');
    expect([codes, failed]).toEqual([['GL312'], false]);
    const [head, place, ...rest] = text.split('\n');
    expect(head).toContain('of a fills no field of Task');
    expect(place).toBe(`  schema/app.graphql:1:${marked.indexOf('^') + 1}`);
    expect(rest.at(-1)).toContain(fix);
  });

  test.each([
    editing('title: String, clientMutationId: String, notify: Boolean, dryRun: Boolean, side: Int'),
    editing('password: String, newPassword: String, expectedVersion: Int'),
    editing('title: String, newTitle: String'),
    mutation('a(id: ID!, comment: String): Task @updates(with: { done: true })'),
    mutation('a(template: String, captcha: String): Task @creates'),
    mutation('a(id: ID!, titel: String): Task @deletes'),
  ])('is ordinary in %s', (sdl) => {
    expect(analyze(sdl + TYPES).diagnostics).toEqual([]);
  });
});

describe("another tool's directive", () => {
  const NOTHING = { lists: new Map(), finds: new Map(), counts: new Map(), changes: new Map() };

  test.each([
    mutation('a: Task @create b(id: ID!): Task @update c(id: ID!): Task @delete'),
    query('a(id: ID!): Task @find b: Int @count(model: "Task") c: [Task] @list(name: "All")'),
  ])('is no slip for ours: %s', (sdl) => {
    const { diagnostics, model } = analyze(sdl + TYPES);
    expect(new Set(diagnostics.map(({ severity, code }) => `${severity} ${code}`))).toEqual(new Set(['warning GL307']));
    expect(model.meanings).toEqual(NOTHING);
  });

  const NAMES = ['finds', 'lists', 'matches', 'counts', 'creates', 'updates', 'deletes'];
  const USES = [
    (name) => `directive @${name} on FIELD_DEFINITION ${query(`a: Int @${name}`)}`,
    (name) => `directive @${name}(table: String) on OBJECT | FIELD_DEFINITION ${query(`a: Int @${name}(table: "t")`)}`,
    (name) => `directive @${name} on FIELD ${query('a: Int')}`,
    (name) => query(`a: Int @${name}(table: "t")`),
    (name) => query(`a: Int @${name}(as: "t")`),
    (name) => query(`a: Int @${name}(table: "t", type: "a", at: "b", list: "c", field: "d", parent: "e")`),
    (name) => `extend type Task @${name}`,
  ];
  test.each([
    ...NAMES.flatMap((name) => USES.map((use) => [name, use(name)])),
    ['matches', 'input SignUp { password: String again: String @matches(field: "password") }'],
  ])('of the name %s stays foreign: %s', (name, sdl) => {
    const renamed = (text) => text.replaceAll(`@${name}`, '@theirs');
    const [own, other] = [analyze(sdl + TYPES), analyze(renamed(sdl) + TYPES)];
    const summary = ({ model, diagnostics }) => ({
      ...model,
      sdl: renamed(model.sdl),
      annotatedSdl: renamed(model.annotatedSdl),
      codes: diagnostics.map(({ code }) => code),
    });
    expect(summary(own)).toEqual(summary(other));
    expect(own.model.meanings).toEqual(NOTHING);
  });

  test('generates what it would under any other name, beside those of ours', async () => {
    const outputs = [];
    for (const name of ['matches', 'theirs']) {
      const foreign = `directive @${name}(field: String) on ARGUMENT_DEFINITION`;
      const box = project(
        `${foreign} ${query(`a(done: Boolean @${name}(field: "x")): [Task] @lists`)}${TYPES}`,
        'query A { a { id } }',
      );
      for (const target of ['server', 'sdk', 'mobile']) await box.generate(target, { out: `out/${target}` });
      const files = Object.entries(box.tree('out')).filter(
        ([path]) => path.endsWith('.ts') && !path.includes('runtime'),
      );
      outputs.push(files.join().replaceAll(`@${name}`, '@'));
    }
    expect(outputs[0]).toBe(outputs[1]);
  });
});

const DECLARED = `${TYPES}
  input Filter { done: Boolean @matches least: Int @matches(field: "size", by: AT_LEAST) }
  input Patch { name: String @mapField(to: "title") }
  extend type Board {
    tasks(filter: Filter): [Task!]! @lists(parent: "board", orderBy: ["-createdAt"])
    all: [Task!]! @lists(parent: "board")
    size: Int! @counts(list: "tasks")
  }
  extend type Query { task(id: ID!): Task @finds }
  extend type Mutation {
    add(title: String!): Payload @creates(at: "task", refusal: "errors", with: { done: false, createdAt: NOW, owner: VIEWER })
    edit(id: ID!, patch: Patch): Task @updates
    remove(id: ID!): ID @deletes(type: "Task")
  }`;

describe('a release', () => {
  async function changes(before, after) {
    const schemas = [before, after].map(analyze);
    expect(schemas.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
    return (await changesBetween(...schemas)).map(({ level, bump, message }) => `${level} ${bump}: ${message}`);
  }

  test.each([
    [' @finds', '@finds', 'Query.task'],
    [' @lists(parent: "board")', '@lists', 'Board.all'],
    [' @matches(field: "size", by: AT_LEAST)', "@matches on 'filter.least'", 'Board.tasks'],
    [' @counts(list: "tasks")', '@counts', 'Board.size'],
    [/ @creates.*/, '@creates', 'Mutation.add'],
    [', createdAt: NOW', '@creates(with: { createdAt })', 'Mutation.add'],
    [' @updates', '@updates', 'Mutation.edit'],
    [' @deletes(type: "Task")', '@deletes', 'Mutation.remove'],
  ])('may gain %s safely, and loses it at a risk', async (text, subject, coordinate) => {
    const without = DECLARED.replace(text, '');
    expect(await changes(without, DECLARED)).toEqual([`safe patch: ${subject} was added to '${coordinate}'`]);
    expect(await changes(DECLARED, without)).toEqual([`dangerous minor: ${subject} was removed from '${coordinate}'`]);
  });

  test.each([
    ['"-createdAt"', '"createdAt"', '@lists', 'Board.tasks'],
    ['AT_LEAST', 'AT_MOST', "@matches on 'filter.least'", 'Board.tasks'],
    ['list: "tasks"', 'list: "all"', '@counts', 'Board.size'],
    [' refusal: "errors",', '', '@creates', 'Mutation.add'],
    ['done: false', 'done: true', '@creates(with: { done })', 'Mutation.add'],
    ['to: "title"', 'to: "createdAt"', '@updates', 'Mutation.edit'],
    ['type: "Task"', 'type: "User"', '@deletes', 'Mutation.remove'],
  ])('changes %s at a risk', async (from, to, subject, coordinate) => {
    expect(await changes(DECLARED, DECLARED.replace(from, to))).toEqual([
      `dangerous minor: What ${subject} says of '${coordinate}' has changed`,
    ]);
  });

  test('rates what the directives mean, and not how they are written', async () => {
    const reworded = DECLARED.replace('Boolean @matches', 'Boolean @matches(field: "done", by: EQUAL)')
      .replace('"-createdAt"', '"-createdAt", "id"')
      .replace('done: false, createdAt: NOW', 'createdAt: NOW, done: false');
    expect(await changes(DECLARED, reworded)).toEqual([]);
    expect(await changes(DECLARED, DECLARED.replace('input Patch {', 'input Patch { size: Int'))).toHaveLength(1);
  });

  test("a package and its release file keep them, and a server shows none of Graphloom's names", async () => {
    const graphloom = { schema: 'schema/*.graphql' };
    const box = project(DECLARED).write({
      'package.json': JSON.stringify({ name: 'api', version: '1.0.0', graphloom }),
    });
    expect(await box.cli('release')).toMatchObject({ status: 0 });
    expect(await box.cli('check')).toMatchObject({ status: 0, stdout: 'No change since 1.0.0.\n' });
    await box.generate('schema', { out: 'dist' });
    const published = box.read('dist/schema.graphql');
    const original = analyze(DECLARED).model;

    for (const sdl of [published, JSON.parse(box.read('releases/1.0.0.json')).schema.join('\n')]) {
      expect(validateSchema(buildSchema(sdl))).toEqual([]);
      const { model, diagnostics } = analyze(sdl);
      expect(diagnostics).toEqual([]);
      expect([model.meanings, model.sdl, model.annotatedSdl]).toEqual([
        original.meanings,
        original.sdl,
        original.annotatedSdl,
      ]);
    }
    const subgraph = await sandbox({
      'schema/api.graphql': `${published} extend type User @key(fields: "id")`,
    }).generate('server');
    expect(subgraph.read('server/type-defs.ts')).toContain('subgraphSdl');
    for (const served of [
      subgraph.read('server/type-defs.ts'),
      subgraph.read('server/schema.ts'),
      box.read('dist/introspection.json'),
    ])
      expect(served).not.toMatch(/GraphloomComparison|GraphloomValues|@lists|"matches"/);
  });
});

test('the file for editors declares them all, and may be part of the schema', () => {
  const declarations = readFileSync(join(PACKAGE_ROOT, 'directives.graphql'), 'utf8');
  expect(validateSchema(buildSchema(declarations + DECLARED))).toEqual([]);
  expect(() => buildSchema(declarations + DECLARED.replace('orderBy', 'orderby'))).toThrow('Did you mean "orderBy"?');
  const { model, diagnostics } = analyze(declarations + DECLARED);
  expect([diagnostics, model.meanings, model.sdl]).toEqual([
    [],
    analyze(DECLARED).model.meanings,
    analyze(DECLARED).model.sdl,
  ]);
});
