import { randomUUID } from 'node:crypto';
import { attachmentContents } from '../attachments/attachments-table.ts';
import type { Connection } from '../database/database.ts';
import { createStore, type Store } from '../database/store.ts';
import { members } from '../members/members-table.ts';
import { hashPassword } from '../sessions/passwords.ts';
import { users } from '../users/users-table.ts';
import { type DemoTask, PEOPLE, type Person, PROJECTS } from './demo-projects.ts';

const PASSWORD = 'graphloom';
const HOUR_MS = 3_600_000;
const HOURS_BETWEEN_TASKS = 17;

type Ids = Record<Person, string>;

const inHours = (hours: number): Date => new Date(Date.now() + hours * HOUR_MS);

/** Gives an empty database something to show. One that has a user is left alone. */
export async function addDemoData(connection: Connection): Promise<void> {
  if ((await connection.db.$count(users)) > 0) return;
  const passwordHash = await hashPassword(PASSWORD);
  const ids = Object.fromEntries(Object.keys(PEOPLE).map((person) => [person, randomUUID()])) as Ids;

  await connection.transaction(async (tx) => {
    const store = createStore(tx);
    for (const [person, name] of Object.entries(PEOPLE)) {
      await store.users.insert({ id: ids[person as Person], name, email: `${person}@example.com`, passwordHash });
    }
    for (const { members: roles, tasks, ...project } of PROJECTS) {
      const createdAt = inHours(-(tasks.length + 1) * HOURS_BETWEEN_TASKS);
      const { id: projectId } = await store.projects.insert({ ...project, createdAt });
      await tx.insert(members).values(roles.map(([person, role]) => ({ projectId, userId: ids[person], role })));
      for (const [index, task] of [...tasks.entries()].reverse()) {
        await addTask(store, ids, projectId, task, (index + 1) * HOURS_BETWEEN_TASKS);
      }
    }
  });
}

async function addTask(store: Store, ids: Ids, projectId: string, task: DemoTask, hoursOld: number): Promise<void> {
  const { title, description = null, who, due, done = false, comments = [], file } = task;
  const createdAt = inHours(-hoursOld);
  const { id: taskId } = await store.tasks.insert({
    projectId,
    title,
    description,
    completed: done,
    assigneeId: who ? ids[who] : null,
    dueDate:
      due === undefined
        ? null
        : inHours(due * 24)
            .toISOString()
            .slice(0, 10),
    commentCount: comments.length,
    createdAt,
    updatedAt: createdAt,
  });
  for (const [index, [author, body]] of comments.entries()) {
    await store.comments.insert({ taskId, authorId: ids[author], body, createdAt: inHours(-hoursOld / (index + 2)) });
  }
  if (!file || !who) return;
  const bytes = Buffer.from(file.csv);
  const described = { filename: file.name, contentType: 'text/csv', size: bytes.length };
  const { id } = await store.attachments.insert({ ...described, taskId, uploaderId: ids[who], createdAt });
  await store.db.insert(attachmentContents).values({ attachmentId: id, bytes });
}
