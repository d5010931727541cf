import type { ReactNode } from 'react';
import { ErrorMessage } from '../errors/error-message.tsx';
import type { usePagination } from '../generated/index.ts';

/** The part of `usePagination`'s result that pages a list. */
export type Pages = Pick<ReturnType<typeof usePagination>, 'hasNext' | 'loadNext' | 'loadingMore' | 'pageError'>;

/** The button at the end of a list that has more. */
export function LoadMore({ pages, children }: { pages: Pages; children: string }): ReactNode {
  if (!pages.hasNext) return null;
  return (
    <div className="load-more">
      <button type="button" className="button" aria-busy={pages.loadingMore} onClick={pages.loadNext}>
        {children}
      </button>
      <ErrorMessage error={pages.pageError} />
    </div>
  );
}
