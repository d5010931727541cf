import type { CodegenConfig } from '@graphql-codegen/cli';

const documents = 'operations/**/*.graphql';

export default {
  schema: 'schema/**/*.graphql',
  generates: {
    'out/server/resolvers.ts': { plugins: ['typescript', 'typescript-resolvers'] },
    'out/web/': { preset: 'client', documents },
    'out/mobile/': { preset: 'client', documents },
  },
} satisfies CodegenConfig;
