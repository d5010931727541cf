import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { startTracker, upload } from '../../test/tracker.ts';
import { createTestClient } from '../generated/index.ts';
import { readEvents } from '../generated/runtime/common/event-stream.ts';

const { app, connection, signUp, withSettings } = await startTracker();
const [ada, bo, cy, di] = await Promise.all(['Ada', 'Bo', 'Cy', 'Di'].map(signUp));

const until = (read) => expect.poll(read, { timeout: 15_000, interval: 10 });
const TASK = 'id title commentCount assignee { id name } attachments { id filename }';
const PROJECTS = '{ viewer { id } projects { id name viewerRole members { id } } }';
const board = (id) => `{ viewer { id } projects { id name } project(id: "${id}") {
  id name viewerRole members { id role } tasks { edges { node { ${TASK} } } } } }`;
const page = (id) => `{ task(id: "${id}") { ${TASK} comments { edges { node { id body } } } } }`;

/** Follows a query. `heard` is the text of the answers after the first, and `runs` counts how often it ran for them. */
async function follow({ fetch }, selection, name = 'screen') {
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'text/event-stream' },
    body: JSON.stringify({ query: `query ${name} ${selection}`, extensions: { sync: { version: 1, follow: true } } }),
    signal: controller.signal,
  });
  const answers = [];
  (async () => {
    for await (const { data } of readEvents(response)) answers.push(data);
  })().catch(() => {});
  await until(() => answers).toHaveLength(1);
  const count = new RegExp(`^gql_query_count{.*name="${name}".* (\\d+)$`, 'm');
  const total = async () => Number(count.exec((await app.inject('/metrics')).body)?.[1]);
  const before = await total();
  return { heard: () => answers.slice(1).join(), runs: async () => (await total()) - before };
}

/** Ada's project, with Bo in it and two tasks. Cy has a project of their own, and Di is in none. */
async function scene() {
  const [project, other] = [await ada.createProject({ EDITOR: bo }), await cy.createProject()];
  const [task, sibling] = [await ada.createTask(project, { assigneeId: bo.id }), await ada.createTask(project)];
  const comment = await ada.addComment(task);
  const attach = (name) =>
    upload(
      ada,
      `mutation ($file: Upload!) { addAttachment(taskId: "${task}", file: $file) { id } }`,
      {},
      new File([''], name),
    );
  const file = (await attach('old.txt')).data.addAttachment.id;
  return { project, other, task, sibling, comment, file, attach, otherTask: await cy.createTask(other) };
}

const by = (account, field) => account.get(`mutation { ${field} }`);

/** Each write, and what Bo's screens and Di's must hear of it. `''` runs and may hear nothing. No other screen may run. */
const WRITES = {
  'a new task': [({ project }) => ada.createTask(project, { title: 'Sow' }), { board: 'Sow' }],
  'an edit': [
    ({ task }) => by(ada, `updateTask(id: "${task.toUpperCase()}", patch: { title: "Rake" }) { id }`),
    { board: 'Rake', task: 'Rake' },
  ],
  'a deletion': [({ task }) => by(ada, `deleteTask(id: "${task}")`), { board: 'edges', task: '"task":null' }],
  'a comment': [({ task }) => ada.addComment(task, 'Mud'), { board: '"commentCount":2', task: 'Mud' }],
  "a comment's deletion": [
    ({ comment }) => by(ada, `deleteComment(id: "${comment}")`),
    { board: '"commentCount":0', task: '"edges":[]' },
  ],
  'an attachment': [({ attach }) => attach('new.txt'), { board: 'new.txt', task: 'new.txt' }],
  "an attachment's deletion": [
    ({ file }) => by(ada, `deleteAttachment(id: "${file}")`),
    { board: '"attachments":[]', task: '"attachments":[]' },
  ],
  'a new project': [() => di.createProject(), { outsider: 'OWNER', locked: 'Garden' }],
  "a project's new name": [
    ({ project }) => by(ada, `updateProject(id: "${project}", patch: { name: "Yard" }) { id }`),
    { board: 'Yard', projects: 'Yard', locked: '' },
  ],
  'a new member': [
    ({ project }) => by(ada, `addMember(input: { projectId: "${project}", email: "${di.email}", role: GUEST }) { id }`),
    { board: 'GUEST', projects: 'members', outsider: 'GUEST', locked: 'old.txt' },
  ],
  "someone else's role": [
    async ({ project }) => by(ada, `setMemberRole(projectId: "${project}", userId: "${ada.id}", role: OWNER) { id }`),
    { board: '', projects: '' },
  ],
  "one's own role": [
    ({ project }) => by(ada, `setMemberRole(projectId: "${project}", userId: "${bo.id}", role: GUEST) { id }`),
    { board: '"role":"GUEST"', projects: '"viewerRole":"GUEST"', task: '', sibling: '' },
  ],
  'a removal': [
    ({ project }) => by(ada, `removeMember(projectId: "${project}", userId: "${bo.id}")`),
    { board: '"project":null', projects: 'projects', task: '"task":null', sibling: '"task":null', locked: '' },
  ],
  "a project's deletion": [
    ({ project }) => by(ada, `deleteProject(id: "${project}")`),
    { board: '"project":null', projects: 'projects', task: '"task":null', sibling: '"task":null', locked: '' },
  ],
};

test.each(Object.keys(WRITES))('%s reaches the screens that it affects, and no others', async (name) => {
  const [write, expected] = WRITES[name];
  const made = await scene();
  const all = {
    projects: await follow(bo, PROJECTS, 'projects'),
    board: await follow(bo, board(made.project), 'board'),
    task: await follow(bo, page(made.task), 'task'),
    sibling: await follow(bo, page(made.sibling), 'sibling'),
    outsider: await follow(di, PROJECTS, 'outsider'),
    locked: await follow(di, board(made.project), 'locked'),
  };
  const elsewhere = await follow(cy, board(made.other), 'elsewhere');

  await write(made);
  for (const [screen, text] of Object.entries(expected)) {
    await until(all[screen].runs).toBe(1);
    await until(all[screen].heard).toContain(text);
  }
  // Whatever the write has woken started before this.
  await by(cy, `updateTask(id: "${made.otherTask}", patch: { title: "Last" }) { id }`);
  await until(elsewhere.heard).toContain('Last');
  expect(await elsewhere.runs()).toBe(1);
  for (const [screen, { runs }] of Object.entries(all))
    expect([screen, await runs()]).toEqual([screen, screen in expected ? 1 : 0]);
  if (expected.locked === '') expect(all.locked.heard()).toBe('');
});

test.each([0, 101])('a removal unassigns on screen, with %i more tasks', async (more) => {
  const { project, task } = await scene();
  await connection.db.execute(
    sql`insert into tasks (project_id, assignee_id, title) select ${project}, ${bo.id}, n from generate_series(1, ${more}::int) n`,
  );
  const { heard } = await follow(ada, page(task));
  await by(ada, `removeMember(projectId: "${project}", userId: "${bo.id}")`);
  await until(heard).toContain('"assignee":null');
});

test('signing out ends the screens of that session', async () => {
  const leaver = await signUp('Leaver');
  const { heard } = await follow(leaver, PROJECTS);
  await by(leaver, 'signOut');
  await until(heard).toContain('UNAUTHENTICATED');
});

test("other people's changes do not count against a screen's rate limit", async () => {
  const { project } = await scene();
  const { fetch } = createTestClient(await withSettings({ RATE_LIMIT: '1' }), { headers: bo.headers });
  const { heard } = await follow({ fetch }, board(project));
  await ada.createTask(project, { title: 'Sow' });
  await until(heard).toContain('Sow');
  expect(heard()).not.toContain('RATE_LIMITED');
});

test("an edit of a project that would overwrite someone else's is refused", async () => {
  const project = await ada.createProject({ OWNER: bo });
  async function rename({ fetch }, name) {
    const query = `mutation { updateProject(id: "${project}", patch: { name: "${name}" }) { name } }`;
    const body = JSON.stringify({ query, extensions: { base: { updateProject: { name: 'Garden' } } } });
    return (await fetch('/graphql', { method: 'POST', headers: { 'content-type': 'application/json' }, body })).json();
  }
  expect(await rename(ada, 'Yard')).toEqual({ data: { updateProject: { name: 'Yard' } } });
  expect((await rename(bo, 'Plot')).errors[0].extensions).toMatchObject({
    code: 'CONFLICT',
    conflict: { name: { base: 'Garden', mine: 'Plot', theirs: 'Yard' } },
  });
});
