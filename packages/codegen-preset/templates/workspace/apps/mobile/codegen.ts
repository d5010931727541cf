import { type PresetConfig, preset } from '@graphloom/codegen-preset';

export default {
  schema: '../../packages/schema/src/**/*.{graphql,graphqls,gql}',
  documents: ['src/**/*.{graphql,ts,tsx}', '!src/generated/**'],
  generates: {
    'src/generated/': { preset, presetConfig: { target: 'mobile' } satisfies PresetConfig },
  },
};
