import { type PresetConfig, preset } from '@graphloom/codegen-preset';
import scalars from '@graphloom/schema/scalars.json' with { type: 'json' };
import type { CodegenConfig } from '@graphql-codegen/cli';

const presetConfig: PresetConfig = {
  target: 'server',
  scalars: { ...scalars, DateTime: 'Date' },
  mappers: {
    Attachment: './src/attachments/attachments-table.ts#AttachmentRow',
    Comment: './src/comments/comments-table.ts#CommentRow',
    Member: './src/members/members-table.ts#MemberRow',
    Project: './src/projects/projects-table.ts#ProjectRow',
    Task: './src/tasks/tasks-table.ts#TaskRow',
    User: './src/users/users-table.ts#UserRow',
  },
};

export default {
  schema: '../../packages/schema/src/**/*.graphql',
  generates: { 'src/generated/': { preset, presetConfig } },
} satisfies CodegenConfig;
