import { setImmediate as nextTurn } from 'node:timers/promises';
import Fastify from 'fastify';
import { type GridService, graphqlPlugin } from '../../generated/graphloom/grid/index.ts';
import { LOOPBACK, serveServer } from '../commands.ts';

const cells = Array.from({ length: 1000 }, (_, carried) => ({ carried }));
const batch = async (parents: readonly { carried: number }[]): Promise<number[]> =>
  parents.map(({ carried }) => carried);

const grid: GridService = {
  Query: { rows: (_parent, { first }) => Array.from({ length: first }, () => ({})) },
  Row: { cells: { batch: async (rows, { first }) => rows.map(() => cells.slice(0, first)) } },
  Cell: { batched: { batch }, guarded: { batch }, unbatched: { unbatched: ({ carried }) => nextTurn(carried) } },
};

serveServer(async () => {
  const app = Fastify();
  await app.register(graphqlPlugin, { services: { grid }, authorize: async () => true });
  await app.listen(LOOPBACK);
  return app.server;
});
