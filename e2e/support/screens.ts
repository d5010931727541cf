import { repeatRestorer } from '../../packages/codegen-preset/runtime/common/repeats.ts';
import type { Account, Answer } from './api.ts';

type Data = Record<string, unknown>;

/** A synced query on a socket of its own, as a client keeps it. */
export interface Screen {
  /** What the server has sent, in which whatever is unchanged is left out. */
  readonly answers: Answer[];
  /** The whole result, and the token that stands for it. */
  data: Data;
  token: string | undefined;
  close(): Promise<void>;
}

/** Follows a query, or goes on where an earlier screen has stopped. It resolves with the first answer. */
export function follow(account: Account, query: string, earlier?: Screen): Promise<Screen> {
  const socket = account.socket();
  const since = earlier?.token;
  const screen: Screen = { answers: [], data: earlier?.data ?? {}, token: since, close: async () => socket.dispose() };
  const restore = repeatRestorer();
  return new Promise((resolve, reject) => {
    socket.subscribe<Data, { sync: { token: string } }>(
      { query, extensions: { sync: { version: 1, follow: true, since } } },
      {
        next(answer) {
          screen.answers.push(answer as Answer);
          const whole = restore(answer as Answer);
          if (whole instanceof Error) return reject(whole);
          screen.data = { ...screen.data, ...(filled(whole.data, entitiesIn(screen.data)) as Data) };
          screen.token = answer.extensions?.sync.token;
          resolve(screen);
        },
        error: reject,
        complete() {},
      },
    );
  });
}

/** By their path and id. */
function entitiesIn(value: unknown, path = '', found = new Map<string, unknown>()): Map<string, unknown> {
  if (Array.isArray(value)) for (const item of value) entitiesIn(item, path, found);
  else if (typeof value === 'object' && value !== null) {
    if ('id' in value) found.set(`${path} ${value.id}`, value);
    for (const [key, inner] of Object.entries(value)) entitiesIn(inner, `${path}.${key}`, found);
  }
  return found;
}

/** Puts the known entities in the places of those that are the same. */
function filled(value: unknown, known: ReadonlyMap<string, unknown>, path = ''): unknown {
  if (Array.isArray(value)) return value.map((item) => filled(item, known, path));
  if (typeof value !== 'object' || value === null) return value;
  const { id, $same, $but = [] } = value as Data;
  const keys = $same ? ($but as string[]) : Object.keys(value);
  const fields = Object.fromEntries(keys.map((key) => [key, filled((value as Data)[key], known, `${path}.${key}`)]));
  return $same ? { ...(known.get(`${path} ${id}`) as Data), ...fields } : fields;
}
