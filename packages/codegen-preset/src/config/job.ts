import type { Inputs } from '../load/source.ts';

/** One output folder and what goes into it. */
export interface Job extends Inputs {
  /** Absolute. */
  readonly output: string;
  /** As the user wrote it, not yet validated. */
  readonly presetConfig: unknown;
  /** GraphQL Code Generator's `config.scalars`, likewise. */
  readonly scalars?: unknown;
}

/** How a config file's outputs are recognised as ours, whichever copy of the preset it imported. */
export const PRESET_NAME = '@graphloom/codegen-preset';
