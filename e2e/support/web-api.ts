import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { post } from './api.ts';
import { ROOT } from './workspace.ts';

type Variables = Record<string, unknown>;

/** The path of the web app's persisted operations. */
export const WEB_MANIFEST = join(ROOT, 'apps/web/src/generated/persisted-documents.json');

/** A user who calls the web app's own operations by their ids, and so gets past a server that runs no others. */
export interface Person {
  readonly id: string;
  readonly email: string;
  readonly password: string;
  /** The value of their session's cookie. */
  readonly token: string;
  /** Runs an operation by its name, and gives its data. Throws on any error. */
  call<Data>(name: string, variables?: Variables): Promise<Data>;
  createTask(projectId: string, title: string, input?: Variables): Promise<string>;
  /** The first page of a project's tasks, as the server has them. */
  tasks(projectId: string): Promise<unknown[]>;
}

async function bodyOf(name: string, variables: Variables): Promise<object> {
  const manifest: Record<string, string> = JSON.parse(await readFile(WEB_MANIFEST, 'utf8'));
  const [sha256Hash] = Object.entries(manifest).find(([, text]) => /^\w+ (\w+)/.exec(text)?.[1] === name) ?? [];
  if (!sha256Hash) throw new Error(`The web app has no operation named ${name}.`);
  return { variables, extensions: { persistedQuery: { version: 1, sha256Hash } } };
}

/** Makes a new account on the server at an origin. */
export async function newPerson(url: string, name: string): Promise<Person> {
  const credentials = { email: `${randomUUID()}@example.com`, password: 'correct horse' };
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(await bodyOf('SignUp', { input: { name, ...credentials } })),
  });
  const [, token] = /^session=([^;]+)/.exec(response.headers.get('set-cookie') ?? '') ?? [];
  if (!token) throw new Error(`Signing up set no cookie: ${await response.text()}`);

  async function call<Data>(operation: string, variables: Variables = {}): Promise<Data> {
    const { data, errors } = await post(url, await bodyOf(operation, variables), { authorization: `Bearer ${token}` });
    if (errors) throw new Error(JSON.stringify(errors));
    return data as Data;
  }

  return {
    ...credentials,
    id: (await response.json()).data.signUp.user.id,
    token,
    call,
    async createTask(projectId, title, input) {
      const data = await call<{ createTask: { id: string } }>('CreateTask', { input: { projectId, title, ...input } });
      return data.createTask.id;
    },
    async tasks(id) {
      const data = await call<{ project: { tasks: { edges: { node: unknown }[] } } }>('BoardPage', { id, filter: {} });
      return data.project.tasks.edges.map(({ node }) => node);
    },
  };
}
