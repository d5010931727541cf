import { type ReactNode, useState } from 'react';
import { Navigate, Outlet, useLocation } from 'react-router';
import { Provider } from 'urql';
import { sessionClient } from '../api/client.ts';
import { DevPanel } from '../generated/devtools.ts';
import { Brand } from '../layout/brand.tsx';
import { UpdateOffer } from '../updates/update-offer.tsx';
import { useAccount } from './account.ts';
import './sessions.css';

/** Gives its children the user's client. Anyone else is sent to sign in, and then comes back. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const account = useAccount();
  const { pathname, search } = useLocation();
  // After a sign-out, the page that was open is no business of whoever comes next.
  const [from] = useState(account ? undefined : { pathname, search });
  if (!account) return <Navigate to="/sign-in" state={{ from }} replace />;
  return (
    <Provider key={account.userId} value={account.client}>
      {children}
      {import.meta.env.DEV && <DevPanel client={account.client} />}
    </Provider>
  );
}

/** The frame of the pages for signing in and up. */
export function SignedOut(): ReactNode {
  const { state } = useLocation();
  if (useAccount()) return <Navigate to={state?.from ?? '/'} replace />;
  return (
    <Provider value={sessionClient}>
      <main className="welcome">
        <Brand />
        <Outlet />
        <div className="toasts">
          <UpdateOffer />
        </div>
      </main>
    </Provider>
  );
}
