import type { Types } from '@graphql-codegen/plugin-helpers';
import { PRESET_NAME } from './config/job.ts';
import type { PresetConfig } from './config/preset-config.ts';

/** The GraphQL Code Generator preset. Its `presetConfig` is a {@link PresetConfig}. */
export const preset: Types.OutputPreset<PresetConfig> & { readonly name: string } = {
  name: PRESET_NAME,
  // Loaded on use, so that reading a config does not load the generator.
  buildGeneratesSection: async (options) => (await import('./preset-run.ts')).runPreset(options),
};
