import { randomUUID } from 'node:crypto';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { afterAll, inject } from 'vitest';
import { buildApp } from '../src/app.ts';
import { type Connection, openDatabase } from '../src/database/database.ts';
import { createTestClient } from '../src/generated/index.ts';
import { readSettings } from '../src/settings.ts';

/** Every test account's password. */
export const PASSWORD = 'correct horse';

/** Makes an account. */
export const SIGN_UP = 'mutation ($input: SignUpInput!) { signUp(input: $input) { token user { id email } } }';

type Client = ReturnType<typeof createTestClient>;
type Variables = Record<string, unknown>;

/** A signed-in test client. Its own methods throw on any error. */
export interface Account extends Client {
  readonly id: string;
  readonly email: string;
  readonly headers: Record<string, string>;
  /** Gives the value of the operation's one root field. */
  get<Value = { id: string }>(operation: string, variables?: Variables): Promise<Value>;
  createProject(members?: Record<string, Account>): Promise<string>;
  createTask(projectId: string, input?: Variables): Promise<string>;
  addComment(taskId: string, body?: string): Promise<string>;
}

/** The app on a database of its own, which last until the test file ends. */
export interface Tracker {
  readonly app: FastifyInstance;
  readonly connection: Connection;
  /** Another app on the same database. */
  withSettings(env: NodeJS.ProcessEnv): Promise<FastifyInstance>;
  signUp(name: string): Promise<Account>;
}

/** Starts the tracker in this process, with no socket. */
export async function startTracker(): Promise<Tracker> {
  const dataDir = await mkdtemp(join(tmpdir(), 'tracker-test-'));
  await cp(inject('emptyDataDir'), dataDir, { recursive: true });
  const base = { DATA_DIR: dataDir, LOG_LEVEL: 'silent', SIGN_IN_RATE_LIMIT: '1000' };
  const connection = await openDatabase(readSettings(base));
  const apps: FastifyInstance[] = [];
  afterAll(async () => {
    for (const app of apps) await app.close();
    await connection.close();
    await rm(dataDir, { recursive: true });
  });

  async function withSettings(env: NodeJS.ProcessEnv): Promise<FastifyInstance> {
    const app = await buildApp(connection, readSettings({ ...base, ...env }));
    apps.push(app);
    return app;
  }
  const app = await withSettings({});
  return { app, connection, withSettings, signUp: (name) => signUp(app, name) };
}

/** Sends a file as `$file`, and gives the answer. */
export async function upload(client: Client, query: string, variables: Variables, file: File): Promise<unknown> {
  const body = new FormData();
  body.set('operations', JSON.stringify({ query, variables: { ...variables, file: null } }));
  body.set('map', '{ "0": ["variables.file"] }');
  body.set('0', file);
  return (await client.fetch('/graphql', { method: 'POST', body })).json();
}

async function signUp(app: FastifyInstance, name: string): Promise<Account> {
  const headers: Record<string, string> = {};
  const client = createTestClient(app, { headers });
  async function get<Value = { id: string }>(operation: string, variables?: Variables): Promise<Value> {
    const { data, errors } = await client.query(operation, variables);
    if (errors) throw new Error(JSON.stringify(errors));
    return Object.values(data ?? {})[0] as Value;
  }
  const input = { name, email: `${randomUUID()}@example.com`, password: PASSWORD };
  const { token, user } = await get<{ token: string; user: { id: string; email: string } }>(SIGN_UP, { input });
  headers.authorization = `Bearer ${token}`;
  const create = async (field: string, type: string, input: Variables): Promise<string> =>
    (await get(`mutation ($input: ${type}!) { ${field}(input: $input) { id } }`, { input })).id;

  return {
    ...client,
    ...user,
    headers,
    get,
    async createProject(members = {}) {
      const projectId = await create('createProject', 'CreateProjectInput', { name: 'Garden' });
      for (const [role, { email }] of Object.entries(members)) {
        await create('addMember', 'AddMemberInput', { projectId, email, role });
      }
      return projectId;
    },
    createTask: (projectId, input) => create('createTask', 'CreateTaskInput', { projectId, title: 'Dig', ...input }),
    addComment: (taskId, body = 'Soon') => create('addComment', 'AddCommentInput', { taskId, body }),
  };
}
