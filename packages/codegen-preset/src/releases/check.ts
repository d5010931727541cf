import { getOperationAST, parse } from 'graphql';
import { type AnalyzedSchema, analyzeSchema } from '../analyze/passes.ts';
import { getOrCreate, sortBy } from '../collections.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import type { Release } from '../load/releases.ts';
import { type Change, changesBetween } from './changes.ts';
import { faultsOf } from './faults.ts';
import { coordinatesUsedBy } from './usage.ts';
import { type Bump, lowestAfter } from './versions.ts';

/** An operation that some client has shipped with. */
export interface ReleasedOperation {
  readonly release: string;
  readonly client: string;
  readonly operation: string;
}

/** A change, and the released operations that it would break. */
export interface CheckedChange extends Pick<Change, 'level' | 'coordinate' | 'message'> {
  readonly breaks: ReleasedOperation[];
}

/** How today's schema stands to the releases. This is what `graphloom check --json` prints. */
export interface Verdict {
  readonly lastRelease: string | null;
  readonly changes: readonly CheckedChange[];
  readonly bump: Bump;
  readonly lowestVersion: string | null;
  readonly breaksReleasedOperations: boolean;
}

const BUMPS: readonly Bump[] = ['major', 'minor', 'patch'];

/** Compares a schema with the last release, and with the operations of every release that is not retired. */
export async function checkAgainst(
  releases: readonly Release[],
  current: AnalyzedSchema,
  report: Report,
): Promise<Verdict> {
  const last = releases.at(-1);
  const found = new Map<string, CheckedChange>();
  const note = ({ level, coordinate, message }: Omit<CheckedChange, 'breaks'>): CheckedChange =>
    getOrCreate(found, message, () => ({ level, coordinate, message, breaks: [] }));
  let bump: Bump = 'none';

  for (const release of releases.filter((candidate) => candidate === last || !candidate.retired)) {
    const own = new Report();
    const released = analyzeSchema([{ file: `release ${release.version}`, body: release.schema.join('\n') }], own);
    report.diagnostics.push(...own.diagnostics.filter(({ severity }) => severity === 'error'));
    if (!released) continue;

    const changes = await changesBetween(released, current);
    if (release === last) {
      changes.forEach(note);
      bump = BUMPS.find((size) => changes.some((change) => change.bump === size)) ?? 'none';
    }
    for (const [client, manifest] of Object.entries(release.retired ? {} : release.clients)) {
      for (const text of Object.values(manifest)) {
        const { operation, causes } = breakageOf(text, released, current, changes);
        for (const cause of causes) note(cause).breaks.push({ release: release.version, client, operation });
      }
    }
  }

  const changes = sortBy(found.values(), ({ level, coordinate }) => `${level} ${coordinate}`);
  const breaksReleasedOperations = changes.some(({ breaks }) => breaks.length > 0);
  if (breaksReleasedOperations) bump = 'major';
  return {
    lastRelease: last?.version ?? null,
    changes,
    bump,
    lowestVersion: last ? lowestAfter(last.version, bump) : null,
    breaksReleasedOperations,
  };
}

function breakageOf(
  text: string,
  released: AnalyzedSchema,
  current: AnalyzedSchema,
  changes: readonly Change[],
): { operation: string; causes: Omit<CheckedChange, 'breaks'>[] } {
  const document = parse(text);
  const node = getOperationAST(document);
  const used = coordinatesUsedBy(document, released.schema);
  const faults = faultsOf(document, current.schema);

  const causes = changes.filter(
    ({ reaches, onlyIfInvalid }) => reaches && used.has(reaches) && (!onlyIfInvalid || faults.length > 0),
  );
  // Some changes that are safe alone still make an operation invalid, such as two fields that no longer merge.
  const others = faults.map((message) => ({ level: 'breaking' as const, coordinate: '', message }));
  return { operation: node?.name?.value ?? '', causes: causes.length > 0 ? causes : others };
}
