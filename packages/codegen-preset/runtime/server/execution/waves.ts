import type { ExecutionResult, GraphQLError } from 'graphql';
import { responsePathAsArray } from 'graphql';
import type { Path } from '../../common/values.ts';
import type { Execution } from '../core/operation.ts';
import { argumentOf, type Deferral, keyOf, type Owners } from './deferrals.ts';
import { Executor } from './executor.ts';
import type { Program } from './programs.ts';
import type { PutOff, RunOptions } from './run-options.ts';

/** The deferred fields of one object. Its `data` is null if one that cannot be null has failed. */
export interface Patch {
  readonly data: unknown;
  readonly path: Path;
  readonly label?: string;
  readonly errors?: GraphQLError[];
}

/** Where an answer goes that comes in parts. */
export interface PartSink {
  first(result: ExecutionResult): void;
  next(patches: readonly Patch[], hasNext: boolean): void;
}

/** The fields that the same fragments wait for, on all the objects that one run has come to. */
interface Wave {
  readonly owners: Owners;
  /** Absent while it runs. */
  patches?: readonly Patch[];
}

/**
 * Runs a query that has `@defer`. Each wave is a run of its own, so its rows share their batches and it waits for no
 * other's resolvers. Gives the whole answer if nothing was put off, and else the errors that have cut it short, if any.
 */
export async function runInWaves(
  program: Program,
  execution: Execution,
  { root }: RunOptions,
  sink: PartSink,
): Promise<ExecutionResult> {
  const first = new Executor(program, execution, { root });
  const result = await first.run();
  const putOff = first.putOff();
  if (putOff.length === 0) return result;
  sink.first(result);

  return new Promise((resolve, reject) => {
    /** Those that have not been sent. A wave comes after the one that has led to it. */
    const waves = new Set<Wave>();

    function start(all: readonly PutOff[]): void {
      const groups = new Map<string, [PutOff, ...PutOff[]]>();
      for (const one of all) if (!groups.get(keyOf(one.owners))?.push(one)) groups.set(keyOf(one.owners), [one]);
      for (const group of groups.values()) run(group).catch(reject);
    }

    async function run(group: readonly [PutOff, ...PutOff[]]): Promise<void> {
      const wave: Wave = { owners: group[0].owners };
      waves.add(wave);
      const executor = new Executor(program, { ...execution, variables: { ...execution.variables } }, { root });
      const { data, errors = [] } = await executor.resume(group);
      // Only a limit's error has no place.
      if (!data && !errors[0]?.path) {
        resolve({ errors });
        return;
      }
      wave.patches = patchesOf(group, data, errors);
      start(executor.putOff());
      send();
    }

    /** A fragment goes out when all of it is there, and never before the one that it is in. */
    function send(): void {
      const running = new Set([...waves].flatMap(({ owners, patches }) => (patches ? [] : owners)));
      const isWhole = (one: Deferral | undefined): boolean => !one || (!running.has(one) && isWhole(one.parent));
      const ready = [...waves].flatMap((wave) => {
        const owner = wave.owners.find(isWhole);
        if (!owner || !wave.patches) return [];
        waves.delete(wave);
        const label = argumentOf(owner.directive, 'label', execution.variables);
        return typeof label === 'string' ? wave.patches.map((patch) => ({ ...patch, label })) : wave.patches;
      });
      if (ready.length > 0) sink.next(ready, waves.size > 0);
      if (waves.size === 0) resolve({});
    }

    start(putOff);
  });
}

/** One patch for each object, with the errors of its own fields. */
function patchesOf(group: readonly PutOff[], data: ExecutionResult['data'], errors: readonly GraphQLError[]): Patch[] {
  const patches: { data: unknown; path: Path; errors?: GraphQLError[] }[] = group.map(({ at }, index) => ({
    data: (data?.[index] as Record<string, unknown> | undefined)?.[at?.key ?? ''] ?? null,
    path: responsePathAsArray(at),
  }));
  if (errors.length === 0) return patches;
  const byField = new Map(
    patches.flatMap((patch, index) =>
      (group[index] as PutOff).plan.fields.map(({ key }) => [String([...patch.path, key]), patch] as const),
    ),
  );
  for (const error of errors) {
    const places = error.path?.map((_key, index, path) => String(path.slice(0, index + 1))) ?? [];
    const patch = byField.get(places.find((place) => byField.has(place)) ?? '') ?? patches[0];
    if (patch && !patch.errors?.push(error)) patch.errors = [error];
  }
  return patches;
}
