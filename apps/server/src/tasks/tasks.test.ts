import { expect, test } from 'vitest';
import { startTracker, upload } from '../../test/tracker.ts';
import { createTestClient } from '../generated/index.ts';

const { signUp, withSettings } = await startTracker();
const [ada, bo] = await Promise.all(['Ada', 'Bo'].map(signUp));
const CREATE = 'mutation ($input: CreateTaskInput!) { createTask(input: $input) { id title } }';
const UPDATE = `mutation ($id: ID!, $patch: TaskPatch!) {
  updateTask(id: $id, patch: $patch) { title description completed dueDate assignee { name } }
}`;
const PAGE = `query ($id: ID!, $first: Int, $after: String, $filter: TaskFilter) {
  project(id: $id) { tasks(first: $first, after: $after, filter: $filter) { edges { node { title } } pageInfo { hasNextPage endCursor } } }
}`;
const ATTACH = `mutation ($id: ID!, $file: Upload!) {
  addAttachment(taskId: $id, file: $file) { filename contentType size url uploader { name } }
}`;

const titles = ({ edges }) => edges.map(({ node }) => node.title);
const page = async (id, variables = {}) => (await ada.get(PAGE, { id, ...variables })).tasks;

const filtered = await ada.createProject({ EDITOR: bo });
await ada.createTask(filtered, { title: 'Sow 100% of the beans', assigneeId: ada.id, dueDate: '2031-04-05' });
await ada.createTask(filtered, {
  title: 'Water',
  description: 'The Beans first',
  assigneeId: bo.id,
  dueDate: '2031-04-06',
});
await ada.get(UPDATE, { id: await ada.createTask(filtered, { title: "Bo's shed; --" }), patch: { completed: true } });

test.each([
  [{ completed: true }, ["Bo's shed; --"]],
  [{ completed: false, search: null }, ['Water', 'Sow 100% of the beans']],
  [{ assigneeId: bo.id }, ['Water']],
  [{ assigneeId: 'nobody' }, []],
  [{ assigned: false }, ["Bo's shed; --"]],
  [{ search: ' BEAN  wat ' }, ['Water']],
  [{ search: '%' }, ['Sow 100% of the beans']],
  [{ search: "'s shed;" }, ["Bo's shed; --"]],
  [{ search: '_' }, []],
  [{ dueFrom: '2031-04-06' }, ['Water']],
  [{ dueUntil: '2031-04-05' }, ['Sow 100% of the beans']],
])('filters (%#)', async (filter, expected) => {
  expect(titles(await page(filtered, { filter }))).toEqual(expected);
});

test('pages run newest first, and a task added meanwhile shifts none', async () => {
  const id = await ada.createProject();
  for (const title of 'abcde') await ada.createTask(id, { title });
  const first = await page(id, { first: 3 });
  await ada.createTask(id, { title: 'f' });
  const second = await page(id, { first: 3, after: first.pageInfo.endCursor });

  expect([first, second].map(titles)).toEqual([
    ['e', 'd', 'c'],
    ['b', 'a'],
  ]);
  expect([first, second].map(({ pageInfo }) => pageInfo.hasNextPage)).toEqual([true, false]);
  for (const bad of [{ first: 101 }, { first: -1 }, { after: 'nonsense' }, { filter: { search: '\0' } }]) {
    expect((await ada.query(PAGE, { id, ...bad })).errors).toMatchObject([{ extensions: { code: 'BAD_REQUEST' } }]);
  }
});

test('tasks and comments that one transaction makes keep their order', async () => {
  const id = await ada.createProject();
  const names = [...'abcdefgh'];
  const each = (field) => `mutation { ${names.map((name) => `${name}: ${field(name)} { id }`).join(' ')} }`;
  const task = await ada.get(each((name) => `createTask(input: { projectId: "${id}", title: "${name}" })`));
  await ada.get(each((name) => `addComment(input: { taskId: "${task.id}", body: "${name}" })`));

  const { comments } = await ada.get(`{ task(id: "${task.id}") { comments { edges { node { title: body } } } } }`);
  expect([await page(id), comments].map(titles)).toEqual([names.toReversed(), names.toReversed()]);
});

test('a search ignores the case of any letter', async () => {
  const id = await ada.createProject();
  await ada.createTask(id, { title: 'ÉTÉ', description: 'ΟΔΟΣ' });
  expect(titles(await page(id, { filter: { search: 'été οδος' } }))).toEqual(['ÉTÉ']);
});

test('pages of many parents are those that each has alone', async () => {
  const id = await bo.createProject();
  for (const count of [0, 2, 3]) {
    const task = await bo.createTask(id);
    for (let i = 0; i < count; i++) await bo.addComment(task, `No. ${i}`);
  }
  const fields = `id commentCount comments(first: 2) {
    edges { cursor node { body } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
  }`;
  const { edges } = (await bo.get(`{ project(id: "${id}") { tasks { edges { node { ${fields} } } } } }`)).tasks;
  expect(edges.map(({ node }) => [node.commentCount, node.comments.pageInfo.hasNextPage])).toEqual([
    [3, true],
    [2, false],
    [0, false],
  ]);
  for (const { node } of edges) expect(await bo.get(`{ task(id: "${node.id}") { ${fields} } }`)).toEqual(node);

  const projects = await bo.get('{ projects { tasks(filter: { search: "bean" }) { edges { node { title } } } } }');
  expect(projects.flatMap(({ tasks }) => titles(tasks))).toEqual(['Water', 'Sow 100% of the beans']);
});

test('two people who edit different fields both win, and null clears', async () => {
  const project = await ada.createProject({ EDITOR: bo });
  const id = await ada.createTask(project, { description: 'Deep', dueDate: '2031-04-05', assigneeId: bo.id });
  await Promise.all([
    ada.get(UPDATE, { id, patch: { title: ' Rake ' } }),
    bo.get(UPDATE, { id, patch: { completed: true } }),
  ]);
  expect(await ada.get(UPDATE, { id, patch: { dueDate: null } })).toEqual({
    title: 'Rake',
    description: 'Deep',
    completed: true,
    dueDate: null,
    assignee: { name: 'Bo' },
  });
});

test.each([
  [{ title: ' ' }, 'A title cannot be empty.'],
  [{ title: null }, 'A title cannot be null.'],
  [{ title: 'x'.repeat(201) }, 'A title can have at most 200 characters.'],
  [{ title: 'a\nb' }, 'A title cannot have line breaks'],
  [{ description: 'a\0b' }, 'A description cannot have a NUL character.'],
  [{ description: 'a'.padEnd(10_001) }, 'A description can have at most 10,000 characters.'],
  [{ completed: null }, 'never null'],
  [{ dueDate: '2031-02-30' }, 'A LocalDate is a day'],
  [{ dueDate: '0000-01-01' }, 'A LocalDate is a day'],
  [{ assigneeId: 'nobody' }, 'An assignee must be a member'],
])('refuses a bad patch (%#)', async (patch, message) => {
  const { errors } = await ada.mutate(UPDATE, { id: await ada.createTask(await ada.createProject()), patch });
  expect(errors).toMatchObject([{ message: expect.stringContaining(message), extensions: { code: 'BAD_REQUEST' } }]);
});

test("a repeat gets the first answer, and another user's equal key is their own", async () => {
  const projectId = await ada.createProject({ EDITOR: bo });
  const send = (client) =>
    client.mutate(CREATE, { input: { projectId, title: 'Once' } }, { headers: { 'idempotency-key': 'k' } });
  const first = await send(ada);
  expect(await send(ada)).toEqual(first);
  expect(await send(bo)).not.toEqual(first);
  expect(titles(await page(projectId))).toEqual(['Once', 'Once']);
});

test.each([
  ['only spaces', ' \n', 'A comment cannot be empty.'],
  ['too many spaces', 'a'.padEnd(10_001), 'A comment can have at most 10,000 characters.'],
])('refuses a comment with %s', async (_what, body, message) => {
  await expect(ada.addComment(await ada.createTask(await ada.createProject()), body)).rejects.toThrow(message);
});

test("deleting a comment lowers its task's count", async () => {
  const task = await ada.createTask(await ada.createProject({ GUEST: bo }));
  const [, second] = [await bo.addComment(task, 'One'), await bo.addComment(task, 'Two')];
  await bo.get(`mutation { deleteComment(id: "${second}") }`);
  expect(
    await ada.get(`{ task(id: "${task}") { commentCount comments { edges { node { body author { name } } } } } }`),
  ).toEqual({
    commentCount: 1,
    comments: { edges: [{ node: { body: 'One', author: { name: 'Bo' } } }] },
  });
});

test('an attachment comes back as a download, byte for byte, until its task is deleted', async () => {
  const id = await ada.createTask(await ada.createProject());
  const bytes = Buffer.from(Array.from({ length: 70_000 }, (_, i) => i % 256));
  const { data } = await upload(ada, ATTACH, { id }, new File([bytes], 'plán; 庭.html', { type: 'text/html' }));
  const { url, ...described } = data.addAttachment;
  expect(described).toEqual({
    filename: 'plán; 庭.html',
    contentType: 'text/html',
    size: 70_000,
    uploader: { name: 'Ada' },
  });

  const response = await ada.fetch(url, {});
  expect(Buffer.from(await response.arrayBuffer()).equals(bytes)).toBe(true);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename="pl_n; _.html"; filename*=UTF-8''pl%C3%A1n%3B%20%E5%BA%AD.html`,
    'x-content-type-options': 'nosniff',
  });
  await ada.get(`mutation { deleteTask(id: "${id}") }`);
  expect((await ada.fetch(url, {})).status).toBe(404);
});

test('quotes in the name of an attachment are stored, and come back, as they were typed', async () => {
  const id = await ada.createTask(await ada.createProject());
  const { filename, url } = (await upload(ada, ATTACH, { id }, new File([''], 'say "hi".txt'))).data.addAttachment;
  expect(filename).toBe('say "hi".txt');
  const { headers } = await ada.fetch(url, {});
  expect(headers.get('content-disposition')).toBe(String.raw`attachment; filename="say \"hi\".txt"`);
});

test('a file past the limit is refused, and nothing of it is kept', async () => {
  const id = await ada.createTask(await ada.createProject());
  const client = createTestClient(await withSettings({ UPLOAD_MEGABYTES: '1' }), { headers: ada.headers });
  const { errors } = await upload(client, ATTACH, { id }, new File([Buffer.alloc(2 ** 20 + 1)], 'large'));
  expect(errors).toMatchObject([{ extensions: { code: 'BAD_REQUEST', limit: 'uploadBytes' } }]);
  expect(await ada.get(`{ task(id: "${id}") { attachments { id } } }`)).toEqual({ attachments: [] });
});
