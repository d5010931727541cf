import { type PresetConfig, preset } from '@graphloom/codegen-preset';

export default {
  schema: '../../packages/schema/src/**/*.{graphql,graphqls,gql}',
  generates: {
    'src/generated/': { preset, presetConfig: { target: 'server' } satisfies PresetConfig },
  },
};
