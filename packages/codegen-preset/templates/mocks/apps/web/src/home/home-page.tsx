import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { HomeDocument } from '../generated/index.ts';
import { Notice } from '../ui/notice.tsx';
import { ResultView } from './result-view.tsx';

/** The result of `home-page.graphql`. `data` has that query's type, so replace `ResultView` with your own markup. */
export function HomePage(): ReactNode {
  const [{ data, error, fetching }, refetch] = useQuery({ query: HomeDocument, requestPolicy: 'cache-and-network' });
  return (
    <main>
      <header>
        <h1>My Product</h1>
        <p className="muted">Edit apps/web/src/home/home-page.graphql, and this page follows.</p>
      </header>
      {error && <Notice text={error.message} action="Try again" onAction={() => refetch()} />}
      {data ? <ResultView value={data} /> : fetching && <p className="muted">Loading…</p>}
    </main>
  );
}
