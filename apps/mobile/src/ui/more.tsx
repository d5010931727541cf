import type { ReactNode } from 'react';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import type { usePagination } from '../generated/react.ts';
import { Button } from './button.tsx';
import { Loading } from './placeholder.tsx';

/** What a list needs of its screen's paged query. */
export type Paging = Omit<ReturnType<typeof usePagination>, 'data'>;

/** The foot of a paged list. */
export function More({ label, paging }: { label: string; paging: Paging }): ReactNode {
  if (paging.loadingMore) return <Loading />;
  if (!paging.hasNext) return null;
  return (
    <>
      {paging.pageError && <ErrorMessage message={explain(paging.pageError)} />}
      <Button label={label} kind="plain" onPress={paging.loadNext} />
    </>
  );
}
