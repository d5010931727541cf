import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '../database/database.ts';
import { type UserRow, users } from './users-table.ts';

const INVALID = 'That is not an email address.';

/** Reads an email address into the form in which it is stored. */
export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, INVALID)
  .pipe(z.email({ pattern: z.regexes.html5Email, error: INVALID }));

/** The account with an address that `email` has read. */
export async function userByEmail(db: Database, address: string): Promise<UserRow | undefined> {
  return (await db.select().from(users).where(eq(users.email, address)))[0];
}
