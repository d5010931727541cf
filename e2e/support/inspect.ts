import AxeBuilder from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';

const SIZES = { narrow: { width: 360, height: 740 }, wide: { width: 1280, height: 800 } };

/** Saves the page at both widths in light and dark. It must fit its width, and have no serious fault for axe. */
export async function inspect(page: Page, name: string): Promise<void> {
  for (const [size, viewport] of Object.entries(SIZES)) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ['dark', 'light'] as const) {
      const view = `${name}-${size}-${colorScheme}`;
      await page.emulateMedia({ colorScheme });
      await page.screenshot({
        path: test.info().outputPath(`${view}.png`),
        animations: 'disabled',
        fullPage: name === 'task',
      });
      // The legacy mode does without the second page that frames from other origins would need.
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      const faults = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      expect.soft(faults, view).toEqual([]);
    }
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(viewport.width);
  }
}
