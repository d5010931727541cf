// The process that `lists` measures.
import { deepStrictEqual } from 'node:assert';
import {
  AddCardDocument,
  CardsDocument,
  createClient,
  DropCardDocument,
  MoveCardDocument,
} from '../generated/graphloom/cards/index.ts';
import { timed } from '../harness/sampling.ts';
import { serveCommands } from '../harness/serve-commands.ts';

const BOARDS = 25;
let perList = 0;
let made = 0;

const cardOf = (id: string, boardId: string, rank: number, done: boolean): object => ({
  __typename: 'Card',
  id,
  rank,
  done,
  board: { __typename: 'Board', id: boardId },
});

const fetch: typeof globalThis.fetch = async (_url, init) => {
  const { operationName, variables } = JSON.parse(init?.body as string);
  const { id, boardId, rank, done } = variables;
  const cards = (): object[] =>
    Array.from({ length: perList }, (_, index) => cardOf(`${id} ${done} ${index}`, id, 2 * index, done));
  const answers: Record<string, () => object> = {
    Cards: () => ({ board: { __typename: 'Board', id, cards: cards() } }),
    AddCard: () => ({ addCard: cardOf(`new ${++made}`, boardId, rank, false) }),
    MoveCard: () => ({ moveCard: cardOf(id, boardId, rank, done) }),
    DropCard: () => ({ dropCard: id }),
  };
  return Response.json({ data: answers[operationName]?.() });
};
const client = createClient({ url: '/graphql', fetch });

async function fill(rows: number, isShown: boolean): Promise<void> {
  perList = rows / BOARDS / 2;
  for (let board = 0; board < BOARDS; board++) {
    for (const done of [false, true]) {
      await client.query(CardsDocument, { id: String(board), done }, { fetchPolicy: 'network-only' });
      if (isShown) client.watch(CardsDocument, { id: String(board), done }).subscribe(() => {});
    }
  }
}

/** Makes a card and moves it, and gives its id and its place among the done cards of its new board. */
async function addAndMove(turn: number): Promise<{ id: string; board: string; place: number }> {
  const [board, place] = [String((turn + 1) % BOARDS), (turn * 7) % perList];
  const { data } = await client.mutate(AddCardDocument, { boardId: String(turn % BOARDS), rank: perList + 1 });
  const id = data?.addCard.id ?? '';
  await client.mutate(MoveCardDocument, { id, boardId: board, rank: 2 * place - 1, done: true });
  return { id, board, place };
}

/** The mean microseconds of a mutation. */
async function edit(turns: number): Promise<number> {
  const { ms } = await timed(async () => {
    for (let turn = 0; turn < turns; turn++) await client.mutate(DropCardDocument, { id: (await addAndMove(turn)).id });
  });
  const { id, board, place } = await addAndMove(turns);
  const cards = client.cache.readQuery(CardsDocument, { id: board, done: true })?.board?.cards ?? [];
  deepStrictEqual([cards.length, cards[place]?.id], [perList + 1, id]);
  await client.mutate(DropCardDocument, { id });
  return (1000 * ms) / turns / 3;
}

const commands = { fill, edit };

/** What this process can be told to do. */
export type EditCommands = typeof commands;

serveCommands(commands);
