import { randomUUID } from 'node:crypto';
import { type Client, createClient } from 'graphql-ws';
import { WebSocket } from 'ws';

type Variables = Record<string, unknown>;

/** A GraphQL response. */
export interface Answer {
  readonly data?: Variables | null;
  readonly errors?: { readonly message: string; readonly extensions: { readonly code: string } }[];
}

/** A user, who talks to one instance as text. So that instance must not enforce trusted documents. */
export interface Account {
  readonly id: string;
  readonly email: string;
  readonly password: string;
  readonly token: string;
  /** The same session, on another instance. */
  at(url: string): Account;
  send(query: string, variables?: Variables, headers?: Record<string, string>): Promise<Answer>;
  /** Gives the value of the operation's one root field. It and the methods below throw on any error. */
  get<Value = { id: string }>(query: string, variables?: Variables): Promise<Value>;
  createProject(name?: string): Promise<string>;
  addMember(projectId: string, member: { email: string }, role?: string): Promise<string>;
  createTask(projectId: string, title: string, input?: Variables): Promise<string>;
  addComment(taskId: string, body: string): Promise<string>;
  /** A `graphql-ws` client that never reconnects. Dispose of it. */
  socket(): Client;
}

/** Posts a request to the server at an origin. */
export async function post(url: string, body: object, headers: Record<string, string> = {}): Promise<Answer> {
  const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
  return (await fetch(`${url}/graphql`, { ...init, body: JSON.stringify(body) })).json();
}

/** Makes a new account on the server at an origin. */
export async function signUp(url: string, name: string): Promise<Account> {
  const credentials = { email: `${randomUUID()}@example.com`, password: 'correct horse' };
  const query = 'mutation ($input: SignUpInput!) { signUp(input: $input) { token user { id } } }';
  const answer = await post(url, { query, variables: { input: { name, ...credentials } } });
  const { token, user } = rootValue<{ token: string; user: { id: string } }>(answer);
  return accountAt(url, { ...credentials, id: user.id, token });
}

/** An account that exists already, on the server at an origin. */
export function accountAt(url: string, identity: Pick<Account, 'id' | 'email' | 'password' | 'token'>): Account {
  const authorization = `Bearer ${identity.token}`;
  const create = async (field: string, type: string, input: Variables): Promise<string> =>
    (await account.get(`mutation ($input: ${type}!) { ${field}(input: $input) { id } }`, { input })).id;
  const account: Account = {
    ...identity,
    at: (other) => accountAt(other, identity),
    send: (query, variables, headers) => post(url, { query, variables }, { authorization, ...headers }),
    get: async (query, variables) => rootValue(await account.send(query, variables)),
    createProject: (name = 'Garden') => create('createProject', 'CreateProjectInput', { name }),
    addMember: (projectId, { email }, role) => create('addMember', 'AddMemberInput', { projectId, email, role }),
    createTask: (projectId, title, input) => create('createTask', 'CreateTaskInput', { projectId, title, ...input }),
    addComment: (taskId, body) => create('addComment', 'AddCommentInput', { taskId, body }),
    socket: () =>
      createClient({
        url: `${url.replace('http', 'ws')}/graphql`,
        webSocketImpl: WebSocket,
        connectionParams: { authorization },
        retryAttempts: 0,
      }),
  };
  return account;
}

function rootValue<Value>({ data, errors }: Answer): Value {
  if (errors) throw new Error(JSON.stringify(errors));
  return Object.values(data ?? {})[0] as Value;
}
