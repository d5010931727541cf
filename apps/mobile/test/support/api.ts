import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, GraphQLError, graphql } from 'graphql';
import operations from '../../src/generated/persisted-documents.json';
import type { Answer, Sent } from '../native/http.ts';

const FOLDER = join(__dirname, '../../node_modules/@graphloom/schema/src');
const sources = readdirSync(FOLDER).map((name) => readFileSync(join(FOLDER, name), 'utf8'));
const schema = buildSchema(sources.join('\n'), { assumeValidSDL: true });

/** The one account. */
export const USER = { id: 'u1', name: 'Maya', email: 'maya@example.com', password: 'graphloom' };

const connectionOf = (nodes) => ({
  edges: nodes.map((node) => ({ cursor: node.id, node })),
  pageInfo: { endCursor: nodes.at(-1)?.id, hasNextPage: false },
});

/** A request's JSON. The one file of a multipart request becomes the variable `file`. */
function parse(body: string) {
  if (!body.startsWith('--')) return JSON.parse(body);
  const request = JSON.parse(/name="operations"\r\n\r\n(.*)/.exec(body)[1]);
  const [, filename, contentType, text] = /filename="(.*)"\r\ncontent-type: (.*)\r\n\r\n(.*)/.exec(body);
  request.variables.file = { filename, contentType, text };
  return request;
}

/** The tracker's schema over one project in memory. As the real server does, it signs in by token and by cookie. */
export function createApi() {
  const tasks = [];
  const attachments = new Map();
  const tokens = new Set<string>();
  let signIns = 0;
  const project = {
    id: 'p1',
    name: 'Garden',
    status: 'ACTIVE',
    viewerRole: 'OWNER',
    members: [{ id: 'm1', user: USER, role: 'OWNER' }],
    tasks: () => connectionOf(tasks),
  };

  const projects = [project];

  const memberOf = (userId: string) => project.members.find(({ user }) => user.id === userId);

  function addTask(title: string) {
    const createdAt = new Date(Date.UTC(2020, 0, tasks.length + 1)).toISOString();
    const id = `t${tasks.length}`;
    const comments = connectionOf([]);
    tasks.unshift({
      id,
      title,
      completed: false,
      commentCount: 0,
      createdAt,
      updatedAt: createdAt,
      project,
      comments,
      attachments: () => [...attachments.values()].filter(({ taskId }) => taskId === id),
    });
    return tasks[0];
  }

  async function serve({ url, headers, body }: Sent): Promise<Answer> {
    const token = headers.authorization?.replace('Bearer ', '') ?? headers.cookie;
    if (!url.endsWith('/graphql'))
      return tokens.has(token) ? { text: attachments.get(url.split('/').at(-1)).text } : { status: 401, text: '' };
    let cookie: string | undefined;
    const guarded = (resolve) => (args) => {
      if (tokens.has(token)) return resolve(args);
      throw new GraphQLError('Sign in first.', { extensions: { code: 'UNAUTHENTICATED' } });
    };
    const rootValue = {
      signIn({ input }) {
        if (input.password !== USER.password) throw new GraphQLError('Wrong password.');
        cookie = `token-${++signIns}`;
        tokens.add(cookie);
        return { token: cookie, user: USER };
      },
      signOut: () => tokens.delete(token),
      projects: guarded(() => projects),
      project: guarded(() => projects[0]),
      updateProject: guarded(({ patch }) => Object.assign(project, patch)),
      deleteProject: guarded(() => projects.pop().id),
      task: guarded(({ id }) => tasks.find((task) => task.id === id)),
      createTask: guarded(({ input }) => addTask(input.title)),
      addAttachment: guarded(({ taskId, file }) => {
        const id = `a${attachments.size + 1}`;
        attachments.set(id, { ...file, id, taskId, size: file.text.length, url: `/attachments/${id}`, uploader: USER });
        return attachments.get(id);
      }),
      deleteAttachment: guarded(({ id }) => attachments.delete(id) && id),
      addMember: guarded(({ input: { email, role } }) => {
        project.members.push({
          id: `m-${email}`,
          role,
          user: { ...USER, id: email, email, name: email.split('@')[0] },
        });
        return project.members.at(-1);
      }),
      setMemberRole: guarded(({ userId, role }) => Object.assign(memberOf(userId), { role })),
      removeMember: guarded(({ userId }) => project.members.splice(project.members.indexOf(memberOf(userId)), 1)[0].id),
    };
    const { variables, extensions } = parse(body);
    const source = operations[extensions.persistedQuery.sha256Hash];
    const json = await graphql({ schema, source, rootValue, variableValues: variables });
    return { json, cookie };
  }

  addTask('Mend the gate');
  return { serve, tokens, tasks, titles: () => tasks.map(({ title }) => title) };
}
