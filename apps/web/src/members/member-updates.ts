import type { Guess } from '../api/guess.ts';
import { MemberIdsFragmentDoc, type Role, type WebCache } from '../generated/index.ts';

/** A member with their new role. The mutation names the user, and the cache knows a member by its own id. */
export function guessRole(cache: WebCache, projectId: string, userId: string, role: Role): Guess<'setMemberRole'> {
  const project = cache.readFragment(MemberIdsFragmentDoc, { __typename: 'Project', id: projectId });
  return { __typename: 'Member', id: project?.members.find(({ user }) => user.id === userId)?.id, role };
}
