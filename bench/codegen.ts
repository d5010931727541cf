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
const live = { schema: [schema, 'src/board/live-schema.graphql'], documents: [operations, 'src/board/live.graphql'] };
const notes = { schema: 'src/outbox/schema.graphql', documents: 'src/outbox/operations.graphql' };

export default {
  generates: {
    'src/generated/graphloom/mobile/': { preset, presetConfig: mobile, schema, documents: operations },
    'src/generated/graphloom/live/': { preset, presetConfig: mobile, ...live },
    'src/generated/graphloom/web/': {
      preset,
      presetConfig: { ...web, fieldUpdates: false },
      schema,
      documents: operations,
    },
    'src/generated/graphloom/web-updates/': { preset, presetConfig: web, schema, documents: operations },
    'src/generated/graphloom/web-live/': { preset, presetConfig: web, ...live },
    'src/generated/graphloom/notes-mobile/': { preset, presetConfig: mobile, ...notes },
    'src/generated/graphloom/notes-web/': { preset, presetConfig: web, ...notes },
    'src/generated/graphloom/cards/': {
      preset,
      presetConfig: mobile,
      schema: 'src/lists/schema.graphql',
      documents: 'src/lists/operations.graphql',
    },
    'src/generated/graphloom/grid/': { preset, presetConfig: { target: 'server' }, schema: 'src/server/grid.graphql' },
    'src/generated/graphloom/server/': { preset, presetConfig: server, schema: 'src/server/projects.graphql' },
  },
} satisfies CodegenConfig;
