import { ACTIONS, loadPage, settle } from './actions.ts';
import { checkLanded, checkOutbox, checkTemporaryIds } from './check-edits.ts';
import { checkRequests } from './check-requests.ts';
import { checkScreens } from './check-screens.ts';
import { listsOn } from './screens.ts';
import { ensure, Violation } from './violation.ts';
import { createWorld } from './world.ts';

/** Runs a history and its checks. Gives its world, and the first check that it broke, if any. */
export async function runHistory(project, history) {
  const world = createWorld(project, history);
  try {
    for (const step of history.steps) {
      if (step.action === 'rest') await rest(world);
      else await act(world, step);
    }
    await rest(world);
    await reopenOffline(world);
    if (history.readsToEnd) await readToEnd(world);
    return { world };
  } catch (error) {
    return { world, violation: error instanceof Violation ? error : new Violation('nothing throws', error.stack) };
  } finally {
    world.app.isDead = true;
  }
}

async function act(world, { action, pause = 0, ...step }) {
  const words = await ACTIONS[action](world, step);
  if (words) world.story.push(pause ? `${words}; wait ${pause} ms` : words);
  else if (pause) world.story.push(`wait ${pause} ms`);
  if (world.network.isOffline) world.tally.offlineTime += pause;
  await world.timeline.advance(pause);
  const pending = world.app.client.outbox.list().filter(({ status }) => status === 'pending');
  world.longestQueue = Math.max(world.longestQueue, pending.length);
}

function check(world, options) {
  checkRequests(world);
  checkTemporaryIds(world);
  checkLanded(world);
  checkOutbox(world);
  checkScreens(world, options);
  const [problem] = world.problems;
  ensure(!problem, 'nothing throws', () => `${problem.message} ${problem.cause?.stack}`);
}

/**
 * Mends the network, lets everything end, and checks. The app refetches only for what its client cannot know of:
 * someone else's change, and a mutation without `@offline` that has landed although its caller never heard so.
 */
async function rest(world) {
  const { shape, network, database, edits } = world;
  world.story.push('the network is sound, and everything comes to rest');
  network.isOffline = false;
  network.faults.length = 0;
  const andSettle = (action) => act(world, { action }).then(() => settle(world));
  await settle(world);
  if (network.hasFailed) await andSettle('reconnect');

  const unheard = database.log
    .map(({ text }) => edits.get(text))
    .filter((edit) => edit.isDirect && !edit.isConfirmed && !edit.isRefetched);
  for (const edit of unheard) edit.isRefetched = true;
  world.hasOldFields ||= unheard.length > 0;
  if (unheard.length > 0 || world.isBehind) await andSettle('sync');
  // A refetch leaves the later pages as they are. And a null that has moved to the next page looks like another.
  const hasMovedNulls = shape.list === 'offset' && shape.failing === 'nulls' && database.unannounced.length > 0;
  if (shape.list !== 'plain' && (unheard.length > 0 || database.hasBuriedRow || hasMovedNulls)) {
    world.wasRefreshed = true;
    await andSettle('refresh');
  }
  Object.assign(database, { unannounced: [], hasBuriedRow: false });
  check(world);
}

/** The same screens must come from the storage alone, with as many rows. */
async function reopenOffline(world) {
  const lengths = listsOn(world, world.app.screens[0]).map(({ rows }) => rows.length);
  await act(world, { action: 'offline' });
  await act(world, { action: 'restart', isKilled: true });
  await settle(world);
  check(world, { lengths });
}

/** A prefix can be right and yet lead nowhere. So this loads every page, and then they must outlast an invalidation. */
async function readToEnd(world) {
  await act(world, { action: 'online', isAnnounced: true });
  await settle(world);
  world.story.push('load every page of List');
  const [screen] = world.app.screens;
  const lengths = listsOn(world, screen).map(({ board }) => world.database.listOf(board).length);
  for (const [index, length] of lengths.entries()) {
    for (let before = -1; ; await settle(world)) {
      const list = listsOn(world, screen)?.[index];
      if (!list || list.rows.length <= before || list.rows.length >= length) break;
      before = list.rows.length;
      await loadPage(world, screen, list, index > 0);
    }
  }
  check(world, { lengths });
  await act(world, { action: 'sync' });
  await settle(world);
  check(world, { lengths });
}
