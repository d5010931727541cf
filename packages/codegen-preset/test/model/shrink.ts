import { runHistory } from './history.ts';

/** The shortest history that could be found which fails in the same way, with its outcome. */
export async function shrink(project, history) {
  const outcome = await runHistory(project, history);
  let best = { history, ...outcome };
  async function attempt(change) {
    const simpler = { ...best.history, ...change };
    const next = await runHistory(project, simpler);
    const isSame = next.violation?.kind === outcome.violation.kind;
    if (isSame) best = { history: simpler, ...next };
    return isSame;
  }

  await attempt({ habits: { ...history.habits, evenLatency: true } });
  for (const size of [16, 8, 4, 2, 1, 1]) {
    for (let at = best.history.steps.length - size; at >= 0; at -= size) {
      await attempt({ steps: best.history.steps.toSpliced(at, size) });
    }
  }
  for (const [at, step] of best.history.steps.entries()) {
    if (step.hiccups?.length) await attempt({ steps: best.history.steps.with(at, { ...step, hiccups: [] }) });
  }
  for (const [habit, isOn] of Object.entries(history.habits)) {
    if (isOn && habit !== 'evenLatency') await attempt({ habits: { ...best.history.habits, [habit]: false } });
  }
  return best;
}
