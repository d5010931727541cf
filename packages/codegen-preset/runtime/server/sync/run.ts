import type { Variables } from '../../common/documents.ts';
import type { Answer } from '../core/errors.ts';
import type { Execution } from '../core/operation.ts';
import type { Shortcuts } from '../execution/run-options.ts';

/** An operation that has been admitted, as its user is now. */
export interface Run {
  readonly execution: Execution;
  answer(shortcuts?: Shortcuts): Promise<Answer>;
  /** The same with other variables, within the same limits. Throws if it may not run. */
  with(variables: Variables): Run;
}
