import { Link } from 'expo-router';
import type { ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import { type FragmentType, ProjectCardFragmentDoc } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { Avatar } from '../users/avatar.tsx';
import { StatusBadge } from './status-badge.tsx';

const MAX_AVATARS = 6;

/** One project in a list. */
export function ProjectCard(props: { project: FragmentType<typeof ProjectCardFragmentDoc> }): ReactNode {
  const layout = useLayout();
  const { id, name, description, status, members } = useFragment(ProjectCardFragmentDoc, props.project);
  return (
    <Link href={`/projects/${id}`} asChild>
      <Pressable style={layout.card}>
        <View style={layout.row}>
          <Text variant="heading" style={layout.fill}>
            {name}
          </Text>
          <StatusBadge status={status} />
        </View>
        {description ? (
          <Text color="muted" numberOfLines={2}>
            {description}
          </Text>
        ) : null}
        <View style={layout.row}>
          {members.slice(0, MAX_AVATARS).map((member) => (
            <Avatar key={member.id} user={member.user} />
          ))}
          {members.length > MAX_AVATARS && <Text color="muted">+{members.length - MAX_AVATARS}</Text>}
        </View>
      </Pressable>
    </Link>
  );
}
