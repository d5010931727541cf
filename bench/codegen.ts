import { type PresetConfig, preset } from '@graphloom/codegen-preset';
import type { CodegenConfig } from '@graphql-codegen/cli';

const mobile: PresetConfig = { target: 'mobile' };
const web: PresetConfig = { target: 'web' };
const server: PresetConfig = {
  target: 'server',
  mappers: { Project: './src/server/database.ts#ProjectRow', Task: './src/server/database.ts#TaskRow' },
};

const schema = 'src/board/schema.graphql';
const operations = 'src/board/operations.graphql';

export default {
  generates: {
    'src/generated/graphloom/mobile/': { preset, presetConfig: mobile, schema, documents: operations },
    'src/generated/graphloom/live/': {
      preset,
      presetConfig: mobile,
      schema,
      documents: [operations, 'src/board/live.graphql'],
    },
    'src/generated/graphloom/web/': { preset, presetConfig: web, schema, documents: operations },
    'src/generated/graphloom/web-live/': {
      preset,
      presetConfig: web,
      schema,
      documents: [operations, 'src/board/live.graphql'],
    },
    'src/generated/graphloom/grid/': { preset, presetConfig: { target: 'server' }, schema: 'src/server/grid.graphql' },
    'src/generated/graphloom/server/': { preset, presetConfig: server, schema: 'src/server/projects.graphql' },
  },
} satisfies CodegenConfig;
