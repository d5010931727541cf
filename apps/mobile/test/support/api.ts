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

/** The tracker's schema over one project in memory. As the real server does, it signs in by token and by cookie. */
export function createApi() {
  const tasks = [];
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

  function addTask(title: string) {
    const createdAt = new Date(Date.UTC(2020, 0, tasks.length + 1)).toISOString();
    const comments = connectionOf([]);
    tasks.unshift({ id: `t${tasks.length}`, title, completed: false, commentCount: 0, createdAt, project, comments });
    return tasks[0];
  }

  async function serve({ headers, body }: Sent): Promise<Answer> {
    const token = headers.authorization?.replace('Bearer ', '') ?? headers.cookie;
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
      projects: guarded(() => [project]),
      project: guarded(() => project),
      task: guarded(({ id }) => tasks.find((task) => task.id === id)),
      createTask: guarded(({ input }) => addTask(input.title)),
    };
    const { variables, extensions } = JSON.parse(body);
    const source = operations[extensions.persistedQuery.sha256Hash];
    const json = await graphql({ schema, source, rootValue, variableValues: variables });
    return { json, cookie };
  }

  addTask('Mend the gate');
  return { serve, tokens, titles: () => tasks.map(({ title }) => title) };
}
