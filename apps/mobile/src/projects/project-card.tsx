import { Link } from 'expo-router';
import type { ComponentProps, ReactNode } from 'react';
import { Pressable, View } from 'react-native';
import { type FragmentType, ProjectCardFragmentDoc, type ProjectStatus } from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Badge } from '../ui/badge.tsx';
import { useLayout } from '../ui/layout.ts';
import { Text } from '../ui/text.tsx';
import { Avatar } from '../users/avatar.tsx';

const MAX_AVATARS = 6;

/** Partial, because the server may add a status that this release does not know. */
const BADGES: Partial<Record<ProjectStatus, ComponentProps<typeof Badge>>> = {
  ACTIVE: { label: 'Active', tone: 'link' },
  ON_HOLD: { label: 'On hold', tone: 'warning' },
  COMPLETED: { label: 'Completed', tone: 'success' },
};

/** One project in a list. */
export function ProjectCard(props: { project: FragmentType<typeof ProjectCardFragmentDoc> }): ReactNode {
  const layout = useLayout();
  const { id, name, description, status, members } = useFragment(ProjectCardFragmentDoc, props.project);
  const badge = BADGES[status];
  return (
    <Link href={`/projects/${id}`} asChild>
      <Pressable style={layout.card}>
        <View style={layout.row}>
          <Text variant="heading" style={layout.fill}>
            {name}
          </Text>
          {badge && <Badge {...badge} />}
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
