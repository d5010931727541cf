import { type PresetConfig, preset } from '@graphloom/codegen-preset';
import scalars from '@graphloom/schema/scalars.json' with { type: 'json' };
import type { CodegenConfig } from '@graphql-codegen/cli';

export default {
  schema: '../../packages/schema/src/**/*.graphql',
  documents: ['../../packages/schema/fragments/**/*.graphql', 'src/**/*.{graphql,ts,tsx}', '!src/generated/**'],
  generates: {
    'src/generated/': {
      preset,
      presetConfig: { target: 'web', scalars, persistedDocuments: 'automatic' } satisfies PresetConfig,
    },
  },
} satisfies CodegenConfig;
