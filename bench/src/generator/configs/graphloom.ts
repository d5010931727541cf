import { preset } from '@graphloom/codegen-preset';
import type { CodegenConfig } from '@graphql-codegen/cli';

const documents = 'operations/**/*.graphql';

export default {
  schema: 'schema/**/*.graphql',
  generates: {
    'out/server/': { preset, presetConfig: { target: 'server' } },
    'out/web/': { preset, presetConfig: { target: 'web' }, documents },
    'out/mobile/': { preset, presetConfig: { target: 'mobile' }, documents },
  },
} satisfies CodegenConfig;
