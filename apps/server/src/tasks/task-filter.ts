import { and, eq, gte, isNotNull, isNull, lte, type SQL, sql } from 'drizzle-orm';
import { isId } from '../database/columns.ts';
import type { TaskFilter } from '../generated/index.ts';
import { check, text } from '../validation.ts';
import { searchText, tasks } from './tasks-table.ts';

const searchRule = text('A search', 200);

/** The condition that a filter stands for. */
export function conditionOf(filter: TaskFilter): SQL | undefined {
  const { completed, assigneeId, assigned, search, dueFrom, dueUntil } = filter;
  const conditions =
    check(searchRule, search ?? '')
      .match(/\S+/g)
      ?.map(contains) ?? [];
  if (typeof completed === 'boolean') conditions.push(eq(tasks.completed, completed));
  if (typeof assigned === 'boolean') conditions.push((assigned ? isNotNull : isNull)(tasks.assigneeId));
  if (typeof assigneeId === 'string') conditions.push(isId(assigneeId) ? eq(tasks.assigneeId, assigneeId) : sql`false`);
  if (dueFrom) conditions.push(gte(tasks.dueDate, dueFrom));
  if (dueUntil) conditions.push(lte(tasks.dueDate, dueUntil));
  return and(...conditions);
}

function contains(word: string): SQL {
  return sql`${searchText(tasks)} ilike ${`%${word.replace(/[\\%_]/g, '\\$&')}%`}`;
}
