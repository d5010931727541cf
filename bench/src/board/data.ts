const SHARED = { users: 50, labels: 20 };

/** A task, as the `Board` query gives it. */
export interface Task {
  __typename: 'Task';
  id: string;
  title: string;
  completed: boolean;
  priority: number;
  assignee: { __typename: 'User'; id: string; name: string };
  labels: { __typename: 'Label'; id: string; name: string; color: string }[];
}

/** A project, as the `Board` query gives it. */
export interface Project {
  __typename: 'Project';
  id: string;
  name: string;
  tasks: Task[];
}

/** A project whose tasks each have an assignee and two labels. Ids are unique across types, as Relay needs. */
export function projectOf(id: string, tasks: number): Project {
  return {
    __typename: 'Project',
    id,
    name: `Project ${id}`,
    tasks: Array.from({ length: tasks }, (_, n) => ({
      __typename: 'Task',
      id: `task-${id}-${n}`,
      title: `Task ${n} of project ${id}`,
      completed: n % 3 === 0,
      priority: n % 5,
      assignee: { __typename: 'User', id: `user-${n % SHARED.users}`, name: `User ${n % SHARED.users}` },
      labels: [n % SHARED.labels, (n + 7) % SHARED.labels].map((label) => {
        return { __typename: 'Label', id: `label-${label}`, name: `Label ${label}`, color: `#${100 + label}` };
      }),
    })),
  };
}
