import { type PresetConfig, preset } from '@graphloom/codegen-preset';
import scalars from '@graphloom/schema/scalars.json' with { type: 'json' };
import type { CodegenConfig } from '@graphql-codegen/cli';

/** A phone's picker gives a file's address, and not a `Blob`. */
const Upload = 'Blob | { uri: string; name: string; type: string }';

export default {
  schema: '../../packages/schema/src/**/*.graphql',
  documents: ['../../packages/schema/fragments/**/*.graphql', 'src/**/*.{graphql,ts,tsx}', '!src/generated/**'],
  generates: {
    'src/generated/': {
      preset,
      presetConfig: {
        target: 'mobile',
        scalars: { ...scalars, Upload },
        persistedDocuments: 'automatic',
      } satisfies PresetConfig,
    },
  },
} satisfies CodegenConfig;
