import { MemberIdsFragmentDoc, type Role, type WebCache } from '../generated/index.ts';

/** A member with their new role. The mutation names the user, and the cache knows a member by its own id. */
export function withRole(
  cache: WebCache,
  projectId: string,
  userId: string,
  role: Role,
): { __typename: 'Member'; id: string | undefined; role: Role } {
  const project = cache.readFragment(MemberIdsFragmentDoc, { __typename: 'Project', id: projectId });
  return { __typename: 'Member', id: project?.members.find(({ user }) => user.id === userId)?.id, role };
}
