// The process that `outbox` measures.
import { deepStrictEqual } from 'node:assert';
import * as mobile from '../generated/graphloom/notes-mobile/index.ts';
import * as web from '../generated/graphloom/notes-web/index.ts';
import { serveCommands } from '../harness/serve-commands.ts';

/** One of the two clients, as the benchmark uses it. */
interface App {
  readonly outbox: mobile.Client['outbox'];
  notes(): Promise<mobile.NotesQuery | undefined>;
  watch(): unknown;
  add(text: string): PromiseLike<unknown>;
  close(): Promise<void>;
}

const append: mobile.Updater<typeof mobile.AddNoteDocument> = (cache, { data }) =>
  cache.addToConnection({ key: 'notes' }, { __typename: 'Note', id: data.addNote.id });
const callFor = (text: string): { optimistic: mobile.AddNoteMutation; update: { name: string } } => ({
  optimistic: { addNote: { id: mobile.temporaryId(), text } },
  update: { name: 'append' },
});

const APPS: Record<'mobile' | 'web', (options: Pick<mobile.ClientOptions, 'url' | 'fetch' | 'storage'>) => App> = {
  mobile(options) {
    const client = mobile.createClient({ ...options, updaters: { append } });
    return {
      outbox: client.outbox,
      notes: async () => (await client.query(mobile.NotesDocument)).data,
      watch: () => client.watch(mobile.NotesDocument).subscribe(() => {}),
      add: (text) => client.mutate(mobile.AddNoteDocument, { text }, callFor(text)),
      close: client.close,
    };
  },
  web(options) {
    const client = web.createClient({ ...options, updaters: { append } });
    return {
      outbox: web.outboxOf(client),
      notes: async () => (await client.query(web.NotesDocument, {})).data,
      watch: () => client.query(web.NotesDocument, {}).subscribe(() => {}),
      add: (text) => client.mutation(web.AddNoteDocument, { text }, { cache: callFor(text) }).toPromise(),
      close: () => web.closeClient(client),
    };
  },
};

async function cpuMs(work: () => Promise<void>): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

async function run(name: keyof typeof APPS, size: number, isShown: boolean): Promise<Record<'queue' | 'send', number>> {
  const texts = Array.from({ length: size }, (_, index) => `Note ${index}`);
  const landed: string[] = [];
  let isOnline = true;
  const fetch: typeof globalThis.fetch = async (_url, init) => {
    const { text } = JSON.parse(init?.body as string).variables;
    if (!isOnline) throw new TypeError('fetch failed');
    if (!text) return Response.json({ data: { notes: { __typename: 'NoteConnection', edges: [] } } });
    return Response.json({ data: { addNote: { __typename: 'Note', id: String(landed.push(text)), text } } });
  };
  const options = { url: '/graphql', fetch, storage: mobile.memoryStorage() };

  let app = APPS[name](options);
  await app.notes();
  if (isShown) app.watch();
  isOnline = false;
  const queue = await cpuMs(async () => {
    for (const text of texts) await app.add(text);
  });
  await app.close();

  isOnline = true;
  const send = await cpuMs(async () => {
    app = APPS[name](options);
    await new Promise<void>((resolve) =>
      app.outbox.watch((entries) => landed.length > 0 && entries.length === 0 && resolve()),
    );
  });
  isOnline = false;
  const shown = (await app.notes())?.notes.edges.map(({ node }) => `${node.id} ${node.text}`);
  deepStrictEqual([landed, shown], [texts, texts.map((text, index) => `${index + 1} ${text}`)]);
  await app.close();
  return { queue, send };
}

/** The means of some runs. */
async function sample(
  name: keyof typeof APPS,
  size: number,
  times: number,
  isShown: boolean,
): Promise<Record<'queue' | 'send', number>> {
  const mean = { queue: 0, send: 0 };
  for (let time = 0; time < times; time++) {
    const { queue, send } = await run(name, size, isShown);
    mean.queue += queue / times;
    mean.send += send / times;
  }
  return mean;
}

const commands = { sample };

/** What this process can be told to do. */
export type QueueCommands = typeof commands;

serveCommands(commands);
