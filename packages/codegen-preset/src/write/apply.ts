import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { WritePlan } from './plan.ts';

/**
 * Carries plans out. Every file is first written beside its place and only then renamed into it, so a reader never
 * sees half a file, and a full disk or a missing permission leaves all the outputs as they were.
 */
export function applyPlans(plans: readonly WritePlan[]): void {
  const changed = plans.flatMap((plan) => [...plan.changed]);
  const draftOf = (file: string): string => `${file}.${process.pid}.tmp`;
  const created: string[] = [];
  const folders = new Set<string>();
  try {
    for (const [file, text] of changed) {
      const firstNewFolder = folders.has(dirname(file)) ? undefined : mkdirSync(dirname(file), { recursive: true });
      folders.add(dirname(file));
      created.push(firstNewFolder ?? draftOf(file));
      writeFileSync(draftOf(file), text);
    }
  } catch (error) {
    for (const path of created) rmSync(path, { recursive: true, force: true });
    throw error;
  }

  // Indexes go last, so that a dev server is never pointed at a file that is not there yet.
  const files = changed.map(([file]) => file).sort((a, b) => Number(isIndex(a)) - Number(isIndex(b)));
  for (const file of files) renameSync(draftOf(file), file);
  for (const file of plans.flatMap((plan) => plan.stale)) rmSync(file, { force: true });
}

function isIndex(file: string): boolean {
  return file.endsWith('index.ts');
}
