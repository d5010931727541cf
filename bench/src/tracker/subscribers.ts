// One server has two projects, with 200 and 2,000 subscribers, each on a WebSocket of its own. A sample runs from
// sending a mutation until the last subscriber has the task's new title. The subscribers are all in this process, so
// their own parsing is part of the time. Ten accounts share the sockets.
import { deepStrictEqual } from 'node:assert';
import { type Account, signUp } from '../../../e2e/support/api.ts';
import type { Run } from '../harness/run.ts';
import { forSides, interleave, mapSides, timed } from '../harness/sampling.ts';
import { atMost, compare, figure, type Row } from '../harness/table.ts';
import { deploy, OPENED_TOGETHER, untilSubscribers } from './deployment.ts';

const EVENTS = `subscription Events($projectId: ID!) {
  taskEvents(projectId: $projectId) { kind task { id title completed assignee { id name } } }
}`;
const RENAME = 'mutation Rename($id: ID!, $title: String!) { updateTask(id: $id, patch: { title: $title }) { id } }';

/** What an event costs with many subscribers on one project. */
export async function subscribers(run: Run): Promise<Row[]> {
  const [few, many, people] = run.quick ? [5, 50, 2] : [200, 2000, 10];
  const deployment = await deploy(run);
  const { server, postgres, owner } = deployment;
  const members = await Promise.all(Array.from({ length: people }, (_, n) => signUp(server.url, `Member ${n}`)));
  let open = 0;
  let changes = 0;

  const counts = Object.fromEntries([few, many].map((count) => [`${figure(count)} subscribers`, count]));
  const projects = await forSides(counts, async (count) => {
    const projectId = await owner.createProject();
    for (const member of members) await owner.addMember(projectId, member);
    const id = await owner.createTask(projectId, 'New', { assigneeId: owner.id });

    const streams: AsyncIterator<unknown>[] = [];
    while (streams.length < count) {
      const socket = (members[streams.length % people] as Account).socket();
      run.defer(() => void socket.dispose());
      streams.push(socket.iterate({ query: EVENTS, variables: { projectId } }));
      if (++open % OPENED_TOGETHER === 0 || streams.length === count) await untilSubscribers(deployment, open);
    }

    return async (): Promise<number> => {
      const title = `Title ${++changes}`;
      const { ms, value } = await timed(async () => {
        const [events] = await Promise.all([
          Promise.all(streams.map((stream) => stream.next())),
          owner.get(RENAME, { id, title }),
        ]);
        return events;
      });
      const task = { id, title, completed: false, assignee: { id: owner.id, name: 'Owner' } };
      for (const event of value) deepStrictEqual(event.value, { data: { taskEvents: { kind: 'UPDATED', task } } });
      return ms;
    };
  });

  const times = await interleave(projects, run.quick ? { rounds: 2 } : { warmUp: 5, rounds: 15 }, (rename) => rename());
  const costs = await forSides(projects, (rename) => postgres.measure(rename));
  const statements = mapSides(costs, (cost) => [cost.statements]);
  const memory = (await deployment.gauge('process_resident_memory_bytes')) / 1e6;
  const most = `${figure(many)} subscribers`;
  const work = 'A mutation reaches everyone';
  return [
    ...compare(work, 'ms', times, { [most]: atMost(10) }),
    ...compare(work, 'statements', statements, { [most]: atMost(1) }),
    { work: "The server's resident memory", side: `${figure(open)} sockets`, median: `${figure(memory)} MB` },
  ];
}
