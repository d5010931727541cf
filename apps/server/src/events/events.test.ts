import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { startTracker, upload } from '../../test/tracker.ts';

const { app, connection, signUp } = await startTracker();
const [ada, bo] = await Promise.all(['Ada', 'Bo'].map(signUp));

async function listen(account, id) {
  const fields = 'kind taskId task { title } commentId comment { body } attachmentId attachment { filename }';
  const stream = await account.subscribe(`subscription { taskEvents(projectId: "${id}") { ${fields} } }`);
  onTestFinished(() => stream.return());
  return {
    next: async () => (await stream.next()).value.data.taskEvents,
    leave: () => stream.return(),
    async endsWith(code) {
      const rest = [];
      for await (const answer of stream) rest.push(answer);
      expect(rest).toEqual([{ errors: [expect.objectContaining({ extensions: { code } })] }]);
    },
  };
}

test('a member hears each kind of change in their project, and none in another', async () => {
  const project = await ada.createProject({ GUEST: bo });
  const { next } = await listen(bo, project);
  await ada.createTask(await ada.createProject());

  const taskId = await ada.createTask(project);
  expect(await next()).toMatchObject({ kind: 'CREATED', taskId, task: { title: 'Dig' } });
  await ada.get(`mutation { updateTask(id: "${taskId}", patch: { title: "Rake" }) { id } }`);
  expect(await next()).toMatchObject({ kind: 'UPDATED', task: { title: 'Rake' } });
  const commentId = await ada.addComment(taskId);
  expect(await next()).toMatchObject({ kind: 'COMMENT_ADDED', commentId, comment: { body: 'Soon' } });
  await ada.get(`mutation { deleteComment(id: "${commentId}") }`);
  expect(await next()).toMatchObject({ kind: 'COMMENT_DELETED', commentId, comment: null });
  await upload(
    ada,
    `mutation ($file: Upload!) { addAttachment(taskId: "${taskId}", file: $file) { id } }`,
    {},
    new File([''], 'a'),
  );
  const { attachmentId, ...added } = await next();
  expect(added).toMatchObject({ kind: 'ATTACHMENT_ADDED', attachment: { filename: 'a' } });
  await ada.get(`mutation { deleteAttachment(id: "${attachmentId}") }`);
  expect(await next()).toMatchObject({ kind: 'ATTACHMENT_DELETED', attachmentId });
  await ada.get(`mutation { deleteTask(id: "${taskId}") }`);
  expect(await next()).toMatchObject({ kind: 'DELETED', taskId, task: null });
});

test('a mutation that rolls back, or is only repeated, makes no event', async () => {
  const project = await ada.createProject();
  const id = await ada.createTask(project);
  const rename = `updateTask(id: "${id}", patch: { title: "Rake" }) { id }`;
  const keyed = () => ada.mutate(`mutation { ${rename} }`, {}, { headers: { 'idempotency-key': 'k' } });
  await keyed();
  const { next } = await listen(ada, project);

  await keyed();
  expect((await ada.mutate(`mutation { ${rename} deleteTask(id: "none") }`)).data).toBeNull();
  await ada.createTask(project, { title: 'Next' });
  expect(await next()).toMatchObject({ kind: 'CREATED', task: { title: 'Next' } });
});

test("removal ends a member's stream, and the others hear of the tasks that it unassigned", async () => {
  const project = await ada.createProject({ EDITOR: bo });
  const taskId = await ada.createTask(project, { assigneeId: bo.id });
  const [stays, goes] = [await listen(ada, project), await listen(bo, project)];
  await ada.get(`mutation { removeMember(projectId: "${project}", userId: "${bo.id}") }`);
  await goes.endsWith('FORBIDDEN');
  expect(await stays.next()).toMatchObject({ kind: 'UPDATED', taskId });

  await ada.get(`mutation { deleteProject(id: "${project}") }`);
  await stays.endsWith('FORBIDDEN');
});

test('a removal of which no notice came still keeps the next event from that member', async () => {
  const project = await ada.createProject({ EDITOR: bo });
  const { endsWith } = await listen(bo, project);
  await connection.db.execute(sql`delete from members where project_id = ${project} and user_id = ${bo.id}`);
  await ada.createTask(project);
  await endsWith('FORBIDDEN');
});

test('a session that has ended hears no more', async () => {
  const leaver = await signUp('Leaver');
  const project = await ada.createProject({ GUEST: leaver });
  const { endsWith } = await listen(leaver, project);
  await leaver.get('mutation { signOut }');
  await ada.createTask(project);
  await endsWith('UNAUTHENTICATED');
});

test('a removal that unassigns many tasks has subscribers refetch', async () => {
  const project = await ada.createProject({ EDITOR: bo });
  await connection.db.execute(
    sql`insert into tasks (project_id, assignee_id, title) select ${project}, ${bo.id}, n from generate_series(1, 101) n`,
  );
  const { endsWith } = await listen(ada, project);
  await ada.get(`mutation { removeMember(projectId: "${project}", userId: "${bo.id}") }`);
  await endsWith('UNAVAILABLE');
});

test('a subscriber who has gone is forgotten', async () => {
  const count = async () => /^tracker_subscribers\S* (\d+)$/m.exec((await app.inject('/metrics')).body)[1];
  const { leave } = await listen(ada, await ada.createProject());
  await expect.poll(count).toBe('1');
  await leave();
  await expect.poll(count).toBe('0');
});
