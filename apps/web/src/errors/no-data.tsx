import { CloudOff, SearchX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { CombinedError } from 'urql';
import { Placeholder, Skeleton } from '../ui/placeholder.tsx';
import { explain, isUnanswered } from './explain.ts';

/** Stands in for data that is on its way, or that could not be fetched. */
export function NoData(props: { error: CombinedError | undefined; retry(): void; level?: 'h1' | 'h2' }): ReactNode {
  const { error, retry, level = 'h1' } = props;
  if (!error) return <Skeleton />;
  const [icon, title, text] = isUnanswered(error)
    ? [CloudOff, 'Not available offline', 'The server cannot be reached, and this browser has no copy yet.']
    : [TriangleAlert, 'This could not be loaded', explain(error)];
  return (
    <Placeholder icon={icon} title={title} text={text} level={level}>
      <button type="button" className="button" onClick={() => retry()}>
        Try again
      </button>
    </Placeholder>
  );
}

/** For an address that leads nowhere, or nowhere that the user may go. */
export function NotFound({ what }: { what: 'page' | 'project' | 'task' }): ReactNode {
  const text = what === 'page' ? 'Check the address.' : 'It may have been deleted, or you may not be a member.';
  return (
    <Placeholder icon={SearchX} title={`There is no such ${what}`} text={text} level="h1">
      <title>Not found · Tracker</title>
      <Link to="/" className="button">
        Go to your projects
      </Link>
    </Placeholder>
  );
}
