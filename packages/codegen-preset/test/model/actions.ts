import { App } from './app.ts';
import { choose, directEditOf, makeEdit, rowsOn } from './edits.ts';
import { listsOn } from './screens.ts';
import { BOARDS } from './shapes.ts';
import { keyOf } from './updates.ts';

/** Past any wait of the outbox or timeout of a request, many times over. */
const HOUR = 3_600_000;

/** Runs until nothing is left to happen. */
export function settle({ timeline, network }) {
  const end = timeline.now + HOUR;
  return timeline.runWhile((at) => at < end && !network.isFlooded);
}

function mount(world, screen) {
  world.app.mount(screen);
  world.tally.asked++;
  world.mostScreens = Math.max(world.mostScreens, world.app.screens.length);
}

/** Asks for the page after a list, if it has one that can be asked for. Resolves with whether it has. */
export async function loadPage(world, screen, { board, rows, pageInfo }, byBoard) {
  const { shape, app, timeline } = world;
  if (shape.list === 'plain' || pageInfo?.hasNextPage === false) return false;
  // An offset means nothing while the app's own edits are moving the rows, so it waits for them and they for it.
  const isMoving = directEditOf(world) || app.client.outbox.list().some(({ status }) => status === 'pending');
  if (!pageInfo && isMoving) return false;

  world.tally.asked++;
  const variables = {
    ...(board && { only: board }),
    ...(pageInfo ? { after: pageInfo.endCursor } : { offset: rows.length }),
  };
  let isLoading = !pageInfo;
  void app.client.fetch(board && byBoard ? 'BoardPage' : screen.name, variables).then(() => {
    isLoading = false;
  });
  await timeline.runWhile(() => isLoading && !world.network.isFlooded);
  return true;
}

/** What each kind of step does. It gives that in words, or nothing if it could not be done. */
export const ACTIONS = {
  edit: makeEdit,

  /** An edit whose only effect is its `@invalidates`. */
  sync(world) {
    world.isBehind = false;
    return makeEdit(world, { field: 'sync' });
  },

  someoneElse(world, { pick, addsLine }) {
    const { database, shape, story } = world;
    const text = `x${story.length}`;
    const row = addsLine && shape.lines && choose(database.rows, pick);
    world.isBehind = true;
    if (row) database.addLine(row, text);
    else database.unannounced.push(database.addRow({ board: choose(BOARDS, pick), text }));
    return row ? `someone else adds the line ${text} to ${row.name}` : `someone else adds the row ${text}`;
  },

  mount(world, { name, pick }) {
    const row = name === 'Detail' ? choose(rowsOn(world, ['List', 'Notes']), pick) : undefined;
    const isMounted = world.app.screens.some((screen) => screen.name === name && screen.row === row?.name);
    if (isMounted || (name === 'Detail' && !row) || (name === 'Twin' && !world.shape.twin)) return undefined;
    mount(world, { name, row: row?.name, variables: row && keyOf(world.shape, row) });
    return `mount ${name}${row ? ` of ${row.name}` : ''}`;
  },

  unmount({ app }, { pick }) {
    const screen = choose(app.screens.slice(1), pick);
    screen?.unmount();
    return screen && `unmount ${screen.name}${screen.row ? ` of ${screen.row}` : ''}`;
  },

  async loadPage(world, { pick, byBoard }) {
    const lists = world.app.screens
      // Twin's pages would lead List to rows with fields that a mutation has changed unheard, and that nobody has fetched.
      .filter(({ name }) => name === 'List' || (name === 'Twin' && !world.hasOldFields))
      .flatMap((screen) => (listsOn(world, screen) ?? []).map((list) => [screen, list]));
    const [screen, list] = choose(lists, pick) ?? [];
    if (!list || !(await loadPage(world, screen, list, byBoard))) return undefined;
    return `load the next page of ${screen.name}${list.board ? ` for board ${list.board}` : ''}`;
  },

  refresh(world) {
    world.tally.asked++;
    void world.app.client.fetch('List', {});
    return 'pull to refresh List';
  },

  offline({ network, tally }) {
    if (network.isOffline) return undefined;
    network.isOffline = true;
    tally.outages++;
    return 'go offline';
  },

  online(world, { isAnnounced }) {
    if (!world.network.isOffline) return undefined;
    world.network.isOffline = false;
    return isAnnounced ? `go online, and ${ACTIONS.reconnect(world)}` : 'go online, unannounced';
  },

  reconnect({ app, network, tally }) {
    network.hasFailed = false;
    tally.reconnects++;
    app.client.reconnect();
    return 'the device says that it is online';
  },

  fault({ network, tally }, { fault }) {
    network.faults.push(fault);
    tally.faults++;
    return `a coming request meets: ${fault}`;
  },

  async restart(world, { isKilled }) {
    const { app, edits, timeline, temporaryIds } = world;
    // A temporary id is worth restoring only if the outbox has said that it has the creation.
    const isRestored = ({ row, variables }) =>
      !Object.values(variables).some((value) => temporaryIds.has(value)) ||
      (edits.get(row).result && !edits.get(row).isDirect);
    const screens = app.screens.filter(isRestored);
    if (isKilled) app.isDead = true;
    else await app.close(timeline);
    world.isBehind ||= [...edits.values()].some((edit) => edit.app === app && edit.field === 'sync' && !edit.result);
    world.tally.restarts++;
    world.app = new App(world);
    for (const screen of screens) mount(world, screen);
    return isKilled ? 'kill the app, and start it' : 'close the app, and start it';
  },
};
