import { CLIENTS } from './clients.ts';
import { updatesOf } from './updates.ts';

/** One launch of the app: a client, and the screens that are mounted on it. */
export class App {
  isDead = false;
  isClosing = false;
  /** Each has its query's `name` and `variables`, and the `last` result that it was given. */
  screens = [];

  constructor(world) {
    const { timeline, network, storage, random, generated, target, problems } = world;
    const after = (milliseconds, callback) => timeline.after(milliseconds, () => void (this.isDead || callback()));
    const pause = () => new Promise((resolve) => after(random.below(3), resolve));
    // The app can die before a write, and between a write and hearing of it.
    const slow = (work) => (argument) =>
      pause()
        .then(() => work(argument))
        .then((result) => pause().then(() => result));
    const options = {
      url: '/graphql',
      fetch: network.fetchFor(this),
      clock: { now: () => timeline.now, random: random.next, after },
      storage: { read: slow(storage.read), write: slow(storage.write) },
      onProblem: (problem) => problems.push(problem),
    };
    this.client = CLIENTS[target](generated, options, updatesOf(world));
  }

  /** `row` is the name of the row that a `Detail` is about. */
  mount({ name, variables = {}, row }) {
    const screen = { name, variables, row, last: undefined };
    const subscription = this.client.watch(name, variables).subscribe((result) => {
      screen.last = result;
    });
    screen.unmount = () => {
      subscription.unsubscribe();
      this.screens = this.screens.filter((other) => other !== screen);
    };
    this.screens.push(screen);
  }

  /** Ends it with its client's `close`, which has time to store what it has. */
  async close(timeline) {
    this.isClosing = true;
    let isClosed = false;
    void this.client.close().then(() => {
      isClosed = true;
    });
    await timeline.runWhile(() => !isClosed);
    this.isDead = true;
  }
}
