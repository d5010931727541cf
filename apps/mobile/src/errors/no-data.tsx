import type { ReactNode } from 'react';
import type { ClientError } from '../generated/index.ts';
import { Button } from '../ui/button.tsx';
import { Loading, Placeholder } from '../ui/placeholder.tsx';
import { explain } from './explain.ts';

interface Props {
  /** Such as "Projects". */
  what: string;
  query: { error: ClientError | undefined; refreshing: boolean; refetch(): Promise<void> };
}

/** Stands in for a query that has no data: it is loading, or has failed and can be tried again. */
export function NoData({ what, query: { error, refreshing, refetch } }: Props): ReactNode {
  if (!error || refreshing) return <Loading />;
  const icon = error.kind === 'graphql' ? 'alert-circle' : 'cloud-off';
  return (
    <Placeholder icon={icon} title={`${what} could not be loaded`} message={explain(error)}>
      <Button label="Try again" kind="secondary" onPress={refetch} />
    </Placeholder>
  );
}
