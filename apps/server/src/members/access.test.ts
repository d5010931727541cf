import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { startTracker, upload } from '../../test/tracker.ts';
import { createTestClient } from '../generated/index.ts';

const { app, connection, signUp } = await startTracker();
const [owner, editor, guest, outsider] = await Promise.all(['Owner', 'Editor', 'Guest', 'Outsider'].map(signUp));
const stranger = createTestClient(app);
const ATTACH = 'mutation ($file: Upload!) { addAttachment(taskId: "<task>", file: $file) { id } }';

/** Every root field that is about a project: an operation, and the least role that may run it. */
const GUARDED = {
  project: ['{ project(id: "<project>") { name } }', 'GUEST'],
  task: ['{ task(id: "<task>") { title } }', 'GUEST'],
  taskEvents: ['subscription { taskEvents(projectId: "<project>") { kind } }', 'GUEST'],
  addComment: ['mutation { addComment(input: { taskId: "<task>", body: "x" }) { id } }', 'GUEST'],
  createTask: ['mutation { createTask(input: { projectId: "<project>", title: "x" }) { id } }', 'EDITOR'],
  updateTask: ['mutation { updateTask(id: "<task>", patch: { title: "x" }) { id } }', 'EDITOR'],
  deleteTask: ['mutation { deleteTask(id: "<task>") }', 'EDITOR'],
  addAttachment: [ATTACH, 'EDITOR'],
  deleteAttachment: ['mutation { deleteAttachment(id: "<attachment>") }', 'EDITOR'],
  deleteComment: ['mutation { deleteComment(id: "<comment>") }', 'OWNER'],
  updateProject: ['mutation { updateProject(id: "<project>", patch: { name: "x" }) { id } }', 'OWNER'],
  deleteProject: ['mutation { deleteProject(id: "<project>") }', 'OWNER'],
  addMember: [`mutation { addMember(input: { projectId: "<project>", email: "${outsider.email}" }) { id } }`, 'OWNER'],
  setMemberRole: [
    `mutation { setMemberRole(projectId: "<project>", userId: "${editor.id}", role: OWNER) { id } }`,
    'OWNER',
  ],
  removeMember: [`mutation { removeMember(projectId: "<project>", userId: "${guest.id}") }`, 'OWNER'],
};
const OWN = {
  projects: '{ projects { id } }',
  createProject: 'mutation { createProject(input: { name: "x" }) { id } }',
};
const PUBLIC = ['viewer', 'signUp', 'signIn', 'signOut'];

async function run(client, template, ids = {}) {
  const operation = template.replace(/<(\w+)>/g, (_all, name) => ids[name]);
  if (template === ATTACH) return upload(client, operation, {}, new File(['x'], 'x.txt'));
  if (!operation.startsWith('subscription')) return client.query(operation);
  const stream = await client.subscribe(operation);
  if (ids.provoke) await owner.createTask(ids.project);
  const { value } = await stream.next();
  await stream.return();
  return value;
}

async function furnishedProject() {
  const project = await owner.createProject({ EDITOR: editor, GUEST: guest });
  const task = await owner.createTask(project);
  const attachment = (await run(owner, ATTACH, { task })).data.addAttachment.id;
  return { project, task, attachment, comment: await editor.addComment(task) };
}

const everything = () =>
  Promise.all(
    ['projects', 'members', 'tasks', 'comments', 'attachments'].map(
      async (table) => (await connection.db.execute(sql`select * from ${sql.identifier(table)} order by id`)).rows,
    ),
  );
const codeOf = (answer) => answer.errors?.[0].extensions.code;

test('the tables here have every root field', () => {
  const { schema } = app.graphql;
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const fields = roots.flatMap((root) => Object.keys(root.getFields()));
  expect([...Object.keys(GUARDED), ...Object.keys(OWN), ...PUBLIC].sort()).toEqual(fields.sort());
});

describe.each(Object.entries(GUARDED))('%s', (field, [operation, least]) => {
  test('refuses a stranger, and is to a non-member as if nothing had that id', async () => {
    const ids = await furnishedProject();
    const before = await everything();
    expect(codeOf(await run(stranger, operation, ids))).toBe('UNAUTHENTICATED');

    const answer = await run(outsider, operation, ids);
    if (operation.startsWith('{')) expect(answer).toEqual({ data: { [field]: null } });
    else expect(codeOf(answer)).toBe('NOT_FOUND');
    for (const id of ['00000000-0000-4000-8000-000000000000', 'not an id']) {
      const missing = await run(outsider, operation, { project: id, task: id, comment: id, attachment: id });
      expect([missing.data, missing.errors?.[0].message]).toEqual([answer.data, answer.errors?.[0].message]);
    }
    expect(await everything()).toEqual(before);
  });

  test(`needs the role ${least}`, async () => {
    const ids = await furnishedProject();
    // Anyone may remove themselves, and delete their own comment.
    const belowOwner = field === 'deleteComment' ? guest : editor;
    const [allowed, refused] = { GUEST: [guest], EDITOR: [editor, guest], OWNER: [owner, belowOwner] }[least];
    if (refused) expect(codeOf(await run(refused, operation, ids))).toBe('FORBIDDEN');
    const { data, errors } = await run(allowed, operation, { ...ids, provoke: true });
    expect(errors).toBeUndefined();
    expect(data[field]).toBeTruthy();
  });
});

test.each(Object.entries(OWN))('%s refuses a stranger', async (_field, operation) => {
  expect(codeOf(await stranger.query(operation))).toBe('UNAUTHENTICATED');
});

test('a stranger is nobody, and a non-member has no projects', async () => {
  await furnishedProject();
  expect(await stranger.query('{ viewer { id } }')).toEqual({ data: { viewer: null } });
  expect(await stranger.mutate('mutation { signOut }')).toEqual({ data: { signOut: false } });
  expect(await (await signUp('New')).get(OWN.projects)).toEqual([]);
});

test('only members download an attachment', async () => {
  const { attachment } = await furnishedProject();
  const statusFor = async (client) => (await client.fetch(`/attachments/${attachment}`, {})).status;
  expect(await Promise.all([stranger, outsider, guest].map(statusFor))).toEqual([401, 404, 200]);
});

test('a project keeps an owner', async () => {
  const project = await owner.createProject({ EDITOR: editor });
  const leave = `mutation { removeMember(projectId: "${project}", userId: "${owner.id}") }`;
  const setRole = ({ id }, role) =>
    `mutation { setMemberRole(projectId: "${project}", userId: "${id}", role: ${role}) { id } }`;
  expect(codeOf(await owner.mutate(leave))).toBe('CONFLICT');
  expect(codeOf(await owner.mutate(setRole(owner, 'GUEST')))).toBe('CONFLICT');

  await owner.get(setRole(editor, 'OWNER'));
  await owner.get(leave);
  expect(await editor.get(`{ project(id: "${project}") { viewerRole members { user { name } } } }`)).toEqual({
    viewerRole: 'OWNER',
    members: [{ user: { name: 'Editor' } }],
  });
});

test('a member who leaves is unassigned, and cannot be assigned again', async () => {
  const project = await owner.createProject({ GUEST: guest });
  const task = await owner.createTask(project, { assigneeId: guest.id });
  await guest.get(`mutation { removeMember(projectId: "${project}", userId: "${guest.id}") }`);

  expect(await owner.get(`{ task(id: "${task}") { assignee { id } } }`)).toEqual({ assignee: null });
  const assign = `mutation { updateTask(id: "${task}", patch: { assigneeId: "${guest.id}" }) { id } }`;
  expect(codeOf(await owner.mutate(assign))).toBe('BAD_REQUEST');
});
