import { expect, onTestFinished, test } from 'vitest';
import { startTracker, upload } from '../../test/tracker.ts';

const { signUp } = await startTracker();
const [ada, bo] = await Promise.all(['Ada', 'Bo'].map(signUp));

const upper = (id) => `"${id.toUpperCase()}"`;
const change = (field, account = ada) => account.get(`mutation { ${field} }`);

/** Subscribes by the project's id in upper case. Gives a function that reads the next answer. */
async function listen(account, projectId) {
  const fields = 'kind taskId commentId attachmentId';
  const stream = await account.subscribe(`subscription { taskEvents(projectId: ${upper(projectId)}) { ${fields} } }`);
  onTestFinished(() => stream.return());
  return async () => {
    const { data, errors } = (await stream.next()).value;
    return errors?.[0].extensions.code ?? data.taskEvents;
  };
}

test('ids in upper case reach tasks, comments and attachments, and answers and events have the real ones', async () => {
  const projectId = await ada.createProject({ GUEST: bo });
  const next = await listen(bo, projectId);

  const taskId = await ada.createTask(projectId.toUpperCase(), { assigneeId: bo.id.toUpperCase() });
  expect(await next()).toMatchObject({ kind: 'CREATED', taskId });
  const assigned = `tasks(filter: { assigneeId: ${upper(bo.id)} }) { edges { node { id } } }`;
  expect(await ada.get(`{ project(id: ${upper(projectId)}) { id ${assigned} } }`)).toEqual({
    id: projectId,
    tasks: { edges: [{ node: { id: taskId } }] },
  });
  expect(await change(`updateTask(id: ${upper(taskId)}, patch: { title: "Rake" }) { id }`)).toEqual({ id: taskId });
  expect(await next()).toMatchObject({ kind: 'UPDATED', taskId });

  const commentId = await ada.addComment(taskId.toUpperCase());
  expect(await next()).toMatchObject({ kind: 'COMMENT_ADDED', taskId, commentId });
  expect(await change(`deleteComment(id: ${upper(commentId)})`)).toBe(commentId);
  expect(await next()).toMatchObject({ kind: 'COMMENT_DELETED', taskId, commentId });

  const attach = `mutation ($file: Upload!) { addAttachment(taskId: ${upper(taskId)}, file: $file) { id } }`;
  const attachmentId = (await upload(ada, attach, {}, new File(['Seeds'], 'a'))).data.addAttachment.id;
  expect(await next()).toMatchObject({ kind: 'ATTACHMENT_ADDED', taskId, attachmentId });
  expect(await (await ada.fetch(`/attachments/${attachmentId.toUpperCase()}`, {})).text()).toBe('Seeds');
  expect(await change(`deleteAttachment(id: ${upper(attachmentId)})`)).toBe(attachmentId);
  expect(await next()).toMatchObject({ kind: 'ATTACHMENT_DELETED', taskId, attachmentId });

  expect(await change(`deleteTask(id: ${upper(taskId)})`)).toBe(taskId);
  expect(await next()).toMatchObject({ kind: 'DELETED', taskId });
});

test('ids in upper case reach projects and members, and their subscribers', async () => {
  const projectId = await ada.createProject();
  const taskId = await ada.createTask(projectId);
  const [project, member] = [upper(projectId), `projectId: ${upper(projectId)}, userId: ${upper(bo.id)}`];
  const { id } = await change(`addMember(input: { projectId: ${project}, email: "${bo.email}" }) { id }`);
  expect(await change(`setMemberRole(${member}, role: GUEST) { id }`)).toEqual({ id });
  expect(await change(`updateProject(id: ${project}, patch: { name: "Yard" }) { id }`)).toEqual({ id: projectId });
  await change(`updateTask(id: "${taskId}", patch: { assigneeId: ${upper(bo.id)} }) { id }`);
  const [forAda, forBo] = await Promise.all([ada, bo].map((account) => listen(account, projectId)));

  // A guest may remove nobody but themselves.
  expect(await change(`removeMember(${member})`, bo)).toBe(id);
  expect([await forAda(), await forBo()]).toMatchObject([{ kind: 'UPDATED', taskId }, 'FORBIDDEN']);
  expect(await change(`deleteProject(id: ${project})`)).toBe(projectId);
  expect(await forAda()).toBe('FORBIDDEN');
});
