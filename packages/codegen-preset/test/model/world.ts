import { seeded } from '../support/random.ts';
import { App } from './app.ts';
import { Database } from './database.ts';
import { Network } from './network.ts';
import { Timeline } from './timeline.ts';

/** All that one history acts on and leaves for the checks, with the app launched and its list mounted. */
export function createWorld(project, { seed, target, habits, size }) {
  const { shape, [target]: generated } = project;
  const random = seeded(~seed);
  const timeline = new Timeline();
  const latency = () => (habits.evenLatency ? 10 : 1 + random.below(random.chance(0.15) ? 600 : 30));
  project.database = new Database(shape, size);

  const world = {
    shape,
    target,
    generated,
    habits,
    random,
    timeline,
    database: project.database,
    network: new Network(timeline, project.post, latency),
    storage: generated.memoryStorage(),
    /** By their texts, in the order that they were made. */
    edits: new Map(),
    temporaryIds: new Set(),
    problems: [],
    /** How often each thing has happened that may cost requests. */
    tally: { asked: 1, faults: 0, hiccups: 0, outages: 0, reconnects: 0, restarts: 0, offlineTime: 0 },
    /** The most screens that were mounted at once. */
    mostScreens: 1,
    longestQueue: 0,
    /** The app has had to pull to refresh, for a change that its client could not know of. */
    wasRefreshed: false,
    /** Someone else has changed something, and the app has yet to invalidate its queries. */
    isBehind: false,
    /** What has been done, in words. */
    story: [],
  };
  world.app = new App(world);
  world.app.mount({ name: 'List' });
  return world;
}
