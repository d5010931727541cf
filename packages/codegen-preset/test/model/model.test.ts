// Seeded histories of an app on each client, against the generated server, in simulated time. MODEL_HISTORIES says how
// many to run, and prints their totals. MODEL_SEED is the first seed. A seed decides its shape, client and steps.
import { afterAll, expect, test } from 'vitest';
import { runHistory } from './history.ts';
import { generateProject } from './project.ts';
import { addToTotals, describeFailure, listFailures } from './report.ts';
import { SHAPES } from './shapes.ts';
import { shrink } from './shrink.ts';
import { historyOf, shapeOf } from './steps.ts';

const { MODEL_HISTORIES, MODEL_SEED = 1 } = process.env;
const seeds = Array.from({ length: Number(MODEL_HISTORIES ?? 256) }, (_, index) => Number(MODEL_SEED) + index);
const totals = {};

afterAll(() => {
  if (MODEL_HISTORIES) console.table(Object.fromEntries(Object.entries(totals).sort()));
});

for (const shape of SHAPES) {
  const own = seeds.filter((seed) => shapeOf(seed) === shape);
  const timeout = 120_000 + 1000 * own.length;

  test.runIf(own.length > 0)(`the clients agree with the server: ${shape.name}`, { timeout }, async () => {
    const project = await generateProject(shape);
    const failures = [];
    for (const seed of own) {
      const history = historyOf(seed);
      const outcome = await runHistory(project, history);
      addToTotals(totals, history, outcome);
      if (outcome.violation) failures.push({ history, violation: outcome.violation });
    }
    if (failures.length === 0) return;

    const shortest = await shrink(project, failures[0].history);
    const count = `${failures.length} of ${own.length} histories failed.`;
    expect.fail([count, ...listFailures(failures), describeFailure(shortest)].join('\n'));
  });
}
