import { type ReactNode, Suspense, useEffect, useRef } from 'react';
import { Outlet, ScrollRestoration, useLocation, useNavigationType, useParams } from 'react-router';
import { useQuery } from 'urql';
import { Notice } from '../errors/notice.tsx';
import { LayoutDocument } from '../generated/index.ts';
import { OfflineBanner } from '../outbox/offline-banner.tsx';
import { RefusedChanges } from '../outbox/refused-changes.tsx';
import { ExpiredDialog } from '../sessions/expired-dialog.tsx';
import { TaskConflicts } from '../tasks/task-conflicts.tsx';
import { Skeleton } from '../ui/placeholder.tsx';
import { UpdateOffer } from '../updates/update-offer.tsx';
import { Sidebar } from './sidebar.tsx';
import './layout.css';

/** What stays around every page of someone who is signed in. */
export function Layout(): ReactNode {
  const [{ data }] = useQuery({ query: LayoutDocument, requestPolicy: 'cache-only' });
  const { projectId } = useParams();
  const { pathname } = useLocation();
  const isRedirect = useNavigationType() === 'REPLACE';
  const main = useRef<HTMLElement>(null);
  const shown = useRef(pathname);

  // The link that had the focus has often gone with its page.
  useEffect(() => {
    if (shown.current !== pathname && !isRedirect) main.current?.focus({ preventScroll: true });
    shown.current = pathname;
  }, [pathname, isRedirect]);

  return (
    <div className="layout">
      <button type="button" className="button skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Sidebar query={data} />
      <main ref={main} tabIndex={-1}>
        <OfflineBanner />
        {/* The key keeps one project's data from showing while the next one's loads. */}
        <div className="page" key={projectId}>
          <Suspense fallback={<Skeleton />}>
            <Outlet />
          </Suspense>
        </div>
        <div className="toasts">
          <TaskConflicts />
          <RefusedChanges />
          <Notice />
          <UpdateOffer />
        </div>
      </main>
      <ExpiredDialog email={data?.viewer?.email} />
      <ScrollRestoration />
    </div>
  );
}
