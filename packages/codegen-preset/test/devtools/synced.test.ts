import '../support/dom.ts';
import { expect, test } from 'vitest';
import { device } from '../support/device.ts';
import { OFFLINE_TARGETS } from '../support/drivers.ts';
import { kitchens } from '../support/kitchens.ts';
import { openPanel } from '../support/panel.tsx';

test.each(OFFLINE_TARGETS.flatMap((target) => ['SSE', 'WebSocket'].map((transport) => [target, transport])))(
  'the switch drops a synced stream, which then catches up, on %s over %s',
  async (target, transport) => {
    const site = await kitchens();
    const { app, line, clock } = await device(site, target, 'ann', { transport });
    const card = app.watch('Card', { id: 1 });
    await expect.poll(line.connections, { timeout: 10_000 }).toBe(1);
    const panel = await openPanel(site.box, target, app, clock);
    const until = (read) => expect.poll(() => panel.after().then(read), { timeout: 10_000 });
    await panel.tab('Freshness');
    await until(panel.text).toContain('recipe({"id":1})|live');

    await panel.flip();
    await until(line.connections).toBe(0);
    await site.edit('bo', { id: 1, title: 'Brioche' });
    await panel.after(undefined, 60);
    expect([line.connections(), card.data.recipe.title]).toEqual([0, 'Bread']);
    expect(panel.text()).not.toContain('live');

    await panel.flip();
    await until(() => card.data.recipe.title).toBe('Brioche');
    await site.edit('bo', { id: 1, title: 'Bagel' });
    await until(() => card.data.recipe.title).toBe('Bagel');
    expect(panel.text()).toContain('recipe({"id":1})|live');
    await panel.tab('Cache');
    expect(panel.text()).not.toContain('~');
  },
);
