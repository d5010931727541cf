import { createHmac, randomUUID } from 'node:crypto';
import { type Account, accountAt } from './api.ts';
import type { Postgres } from './postgres.ts';
import { PRODUCTION } from './server.ts';

/**
 * Gives a project many editors, each with a session and a project of their own. They are written with SQL, since each
 * sign-up would hash a password.
 */
export async function insertMembers(
  postgres: Postgres,
  url: string,
  projectId: string,
  count: number,
): Promise<Account[]> {
  const people = Array.from({ length: count }, () => {
    const [id, token] = [randomUUID(), randomUUID()];
    const session = createHmac('sha256', PRODUCTION.SESSION_SECRET).update(token).digest('base64url');
    return { id, token, session, email: `${id}@example.com`, password: '' };
  });
  await postgres.query(
    `with people as (select * from json_to_recordset($1) as given (id uuid, email text, session text)),
       u as (insert into users (id, name, email, password_hash) select id, 'Member', email, '' from people),
       s as (insert into sessions select session, id, now() + interval '1 day' from people),
       p as (insert into projects (id, name) select id, 'Own' from people)
     insert into members (project_id, user_id, role)
     select id, id, 'OWNER'::member_role from people union all select $2, id, 'EDITOR' from people`,
    [JSON.stringify(people), projectId],
  );
  return people.map((person) => accountAt(url, person));
}
