import { LogOut, UserMinus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useChange } from '../api/use-change.ts';
import {
  type FragmentType,
  MemberRowFragmentDoc,
  RemoveMemberDocument,
  type Role,
  SetMemberRoleDocument,
  UserNameFragmentDoc,
  useFragment,
} from '../generated/index.ts';
import { useAccount } from '../sessions/account.ts';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { Avatar } from '../users/avatar.tsx';
import { RoleSelect } from './role-select.tsx';
import { ROLES } from './roles.ts';

interface Props {
  member: FragmentType<typeof MemberRowFragmentDoc>;
  projectId: string;
  canManage: boolean;
}

/** One member. Owners can change or remove anyone, and anyone can leave. */
export function MemberRow({ member, projectId, canManage }: Props): ReactNode {
  const { role, user } = useFragment(MemberRowFragmentDoc, member);
  const { name } = useFragment(UserNameFragmentDoc, user);
  const isViewer = useAccount()?.userId === user.id;
  const navigate = useNavigate();
  const setRole = useChange(SetMemberRoleDocument);
  const removeMember = useChange(RemoveMemberDocument);
  const who = { projectId, userId: user.id };
  const [chosen, setChosen] = useState<Role>();

  async function choose(next: Role): Promise<void> {
    setChosen(next);
    await setRole({ ...who, role: next });
    setChosen((latest) => (latest === next ? undefined : latest));
  }

  async function remove(): Promise<void> {
    if ((await removeMember(who)) && isViewer) await navigate('/');
  }

  return (
    <li className="member">
      <Avatar user={user} decorative />
      <p className="grow">
        <strong className="truncate">{isViewer ? `${name} (you)` : name}</strong>
        <small className="truncate">{user.email}</small>
      </p>
      {canManage ? (
        <RoleSelect
          aria-label={`Role of ${name}`}
          value={chosen ?? role}
          onChange={({ target }) => choose(target.value as Role)}
        />
      ) : (
        <span className="badge">{ROLES[role]}</span>
      )}
      {(canManage || isViewer) && (
        <ConfirmButton
          className="icon-button"
          label={isViewer ? 'Leave the project' : `Remove ${name}`}
          question={isViewer ? 'Leave the project?' : `Remove ${name}?`}
          consequence={`${isViewer ? 'Your' : 'Their'} tasks stay in the project, with no assignee.`}
          answer={isViewer ? 'Leave' : 'Remove'}
          onConfirm={remove}
        >
          {isViewer ? <LogOut /> : <UserMinus />}
        </ConfirmButton>
      )}
    </li>
  );
}
