import type { ReactNode } from 'react';
import { Placeholder } from '../ui/placeholder.tsx';

/** Stands in for a project that the server does not give. */
export function NoSuchProject(): ReactNode {
  return <Placeholder icon="folder" title="No such project" message="It has been deleted, or you are not a member." />;
}
