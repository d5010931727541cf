import { expect, test } from 'vitest';
import { seeded } from '../support/random.ts';
import { add, rename, rows, taskWorld } from '../support/tasks.ts';
import { gate } from '../support/transports.ts';
import { settle } from '../support/world.ts';

test.each(Array.from({ length: 25 }, (_, i) => i + 1))(
  'every accepted edit lands once and in order: seed %i',
  async (seed) => {
    const random = seeded(seed);
    const { state, net, clock, storage, start, generated, problems, client: unused } = await taskWorld('mobile');
    await unused.close();
    state.refuse = ({ title }) =>
      title.endsWith('!') ? 'BAD_REQUEST' : random.chance(0.1) ? 'UNAVAILABLE' : undefined;

    /** An app that dies, before or after some write, and from then on does nothing at all. */
    function launch(mortal) {
      const app = { death: gate(), isDead: false };
      const die = () => {
        app.isDead = true;
        app.death.open();
        return gate();
      };
      const write = async (changes) => {
        if (app.isDead || (mortal && random.chance(0.06))) await die();
        await storage.write(changes);
        if (mortal && random.chance(0.06)) await die();
      };
      const fetch = (...args) => (app.isDead ? gate() : net.fetch(...args));
      app.client = start({ storage: { ...storage, write }, fetch });
      app.client.close = () => {};
      app.list = app.client.watch('Tasks');
      return app;
    }

    const edits = [];
    let app = launch(true);
    await settle();
    for (let step = 0; step < 40; step++) {
      if (app.isDead) app = launch(true);
      await settle(random.below(12));
      const roll = random.next();
      if (roll < 0.6) {
        const title = `e${step}${random.chance(0.12) ? '!' : ''}`;
        const task = random.chance(0.6) && random.pick(app.list.data?.tasks ?? []);
        const call = task ? rename(app.client, task.id, title) : add(app.client, generated.temporaryId(), title);
        const result = await Promise.race([call, app.death]);
        edits.push({ title, isPromised: result !== undefined });
      } else if (roll < 0.72) net.offline = !net.offline;
      else if (roll < 0.84) net.lose += 1;
      else await clock.advance(30);
    }

    Object.assign(net, { offline: false, lose: 0 });
    state.refuse = ({ title }) => (title.endsWith('!') ? 'BAD_REQUEST' : undefined);
    if (app.isDead) app = launch(false);
    for (
      let i = 0;
      i < 40 && (i < 2 || app.isDead || app.client.outbox.list().some(({ status }) => status === 'pending'));
      i++
    ) {
      if (app.isDead) app = launch(false);
      await clock.advance(30);
      await settle(100);
    }

    const waiting = app.client.outbox.list();
    const held = waiting.map(({ variables }) => variables.title);
    expect(
      waiting.filter(
        ({ status, variables }) =>
          status !== (variables.title.endsWith('!') ? 'rejected' : 'blocked') && status !== 'blocked',
      ),
    ).toEqual([]);
    // An edit whose app died before `mutate` had resolved may have landed or not, but nothing else is optional.
    const expected = edits.filter(
      ({ title, isPromised }) => state.log.includes(title) || (isPromised && !held.includes(title)),
    );
    expect(state.log).toEqual(expected.map(({ title }) => title));
    expect(state.log.length).toBeGreaterThan(3);
    expect(rows(app.list)).toEqual(rows({ data: state }));
    expect(problems).toEqual([]);
  },
);
