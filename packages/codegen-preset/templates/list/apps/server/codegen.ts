import { type PresetConfig, preset } from '@graphloom/codegen-preset';

const presetConfig: PresetConfig = {
  target: 'server',
  scalars: { DateTime: 'Date' },
  mappers: { Item: './src/items/items-table.ts#ItemRow' },
};

export default {
  schema: '../../packages/schema/src/**/*.{graphql,graphqls,gql}',
  generates: { 'src/generated/': { preset, presetConfig } },
};
