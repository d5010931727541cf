import { changeLogTable } from '../generated/index.ts';

/** What has changed lately, which `@synced` queries and `taskEvents` follow. */
export const changes = changeLogTable('changes');
