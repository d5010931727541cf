import type { Database } from '../database/database.ts';
import { type ChangeLog, drizzleChangeLog } from '../generated/index.ts';
import type { Settings } from '../settings.ts';
import { changes } from './changes-table.ts';

const DAY_SECONDS = 86_400;

/**
 * The fields that no directive describes, and that would otherwise wake the screens of every project. A write that adds
 * to one of these lists must log its owner, or for `projects` the user.
 */
export const NARROW_FIELDS = ['Query.viewer', 'Query.projects', 'Project.members', 'Task.attachments'];

/** The log in the database. An entry commits with its mutation, or not at all. */
export function changeLogIn(db: Database, settings: Settings): ChangeLog {
  return drizzleChangeLog(changes, {
    db,
    transactionOf: ({ store }) => store.db,
    retentionSeconds: settings.CHANGE_LOG_DAYS * DAY_SECONDS,
  });
}
