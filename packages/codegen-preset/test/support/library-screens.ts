import { expect } from 'vitest';
import { libraryWorld } from './library.ts';
import { collect, settle } from './world.ts';

export const EMMA = { __typename: 'Book', id: '1' };

/** A client with some queries on screen. `inside` runs a function as an updater, and gives what that returns. */
export async function screens(queries, options = () => ({})) {
  const made = await libraryWorld();
  const { g, problems } = made;
  let update;
  const client = made.open({
    updates: { Mutation: { touch: (_result, _args, cache) => update(cache) } },
    ...options(g),
  });
  const shown = Object.entries(queries).map(([name, variables]) => [
    name,
    collect(client.query(g[`${name}Document`], variables)),
  ]);
  await settle();
  made.net.requests.length = 0;
  async function inside(work) {
    let result;
    update = (cache) => {
      result = work(cache);
    };
    await client.mutation(g.TouchDocument, {});
    await settle();
    expect(problems).toEqual([]);
    return result;
  }
  return { ...made, client, inside, ...Object.fromEntries(shown) };
}
