import { MessageChannel, Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { TASKS } from '../support/tasks.ts';
import { collect, world } from '../support/world.ts';

const TASK = { __typename: 'Task', id: '1', title: 'a' };

test('behind a message port, the client has the same requests and an asynchronous cache', async () => {
  const tasks = ['1', '2'].map((id) => ({ __typename: 'Task', id, title: 'a' }));
  const resolvers = { Query: { tasks: () => tasks } };
  const {
    box,
    base,
    net,
    generated: g,
  } = await world('mobile', { ...TASKS, resolvers, config: { fragmentMasking: true } });
  const { serveClient, connectClient } = await box.import('mobile/port.ts');
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  serveClient(port1, base);
  const client = connectClient(port2);

  expect((await client.query(g.TasksDocument)).data).toEqual({ tasks });
  const list = collect(client.watch(g.TasksDocument));
  net.offline = true;
  const rename = { id: '2', title: 'b' };
  expect((await client.mutate(g.RenameDocument, rename, { optimistic: { rename } })).queued).toBe(true);
  expect(list.data.tasks[1].title).toBe('b');
  expect(list.data.tasks[0]).toBe(list.results[0].data.tasks[0]);

  expect(await client.outbox.cancel(client.outbox.list()[0].id)).toBe(true);
  await client.cache.evict({ __typename: 'Task', id: '1' });
  expect(await client.cache.readQuery(g.TasksDocument)).toEqual({ tasks: [tasks[1]] });
  await expect(client.cache.evict({})).rejects.toThrow('needs its __typename');

  const { error } = await client.query(g.TaskDocument, { id: '1' });
  expect([error instanceof g.ClientError, error.kind]).toEqual([true, 'network']);

  net.offline = false;
  net.hold();
  const controller = new AbortController();
  const slow = client.query(g.TaskDocument, { id: '1' }, { signal: controller.signal });
  await vi.waitUntil(() => net.names().includes('Task'));
  controller.abort();
  expect((await slow).error.kind).toBe('aborted');
  await client.close();
});

test('the client runs in a worker thread', async () => {
  const box = project(TASKS.schema, TASKS.documents);
  const { url } = await serve(await box.load('server'), {
    services: { app: { Query: { tasks: () => [TASK] } } },
    mocks: true,
  });
  const { TasksDocument } = await box.load('mobile');
  const script = `const { parentPort, workerData } = require('node:worker_threads');
    const jiti = require('node:module').createRequire(workerData.entry)('jiti').createJiti(workerData.entry);
    jiti(workerData.entry).serveClient(parentPort, { url: workerData.url });`;
  const worker = new Worker(script, { eval: true, workerData: { url, entry: box.path('mobile/port.ts') } });
  onTestFinished(() => worker.terminate());

  const client = (await box.import('mobile/port.ts')).connectClient(worker);
  expect((await client.query(TasksDocument)).data).toEqual({ tasks: [TASK] });
  expect(await client.cache.readQuery(TasksDocument)).toEqual({ tasks: [TASK] });
});
