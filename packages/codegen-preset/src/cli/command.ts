import type { Target } from '../config/preset-config.ts';
import { TARGETS } from '../config/validate.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { formatDiagnostics } from '../diagnostics/format.ts';
import { didYouMean } from '../diagnostics/nearest.ts';

/** Fine, a fault in the input, or wrong usage. */
export type ExitStatus = 0 | 1 | 2;

/** One subcommand of `graphloom`. */
export interface Command {
  readonly help: string;
  run(args: string[], cwd: string): Promise<ExitStatus>;
}

/** The command line makes no sense. */
export class UsageError extends Error {}

/** A target that was named on the command line. */
export function checkTarget(name: string): Target {
  const target = TARGETS.find((known) => known === name);
  if (target) return target;
  throw new UsageError(`There is no target "${name}". ${didYouMean(name, TARGETS, `Use ${TARGETS.join(', ')}.`)}`);
}

/** Prints diagnostics to standard error, in colour only on a terminal. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], cwd: string): void {
  const colour = process.stderr.isTTY && process.stderr.hasColors();
  if (diagnostics.length > 0) console.error(`${formatDiagnostics(diagnostics, cwd, colour)}\n`);
}

/** `1 file`, `2 files`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
