import { type PresetConfig, preset } from '@graphloom/codegen-preset';

export default {
  schema: 'schema/*.graphql',
  generates: {
    'src/server/generated/': { preset, presetConfig: { target: 'server' } satisfies PresetConfig },
    'src/app/generated/': {
      documents: 'src/app/*.graphql',
      preset,
      presetConfig: { target: 'mobile', persistedDocuments: 'only' } satisfies PresetConfig,
    },
  },
};
