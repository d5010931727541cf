import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider } from 'react-router/dom';
import { Provider } from 'urql';
import { createClient } from './generated/index.ts';
import { router } from './router.tsx';
import { SignInGate } from './sessions/sign-in-gate.tsx';
import './styles.css';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root element.');

createRoot(root).render(
  <StrictMode>
    <Provider value={createClient({ url: '/graphql' })}>
      <main>
        <SignInGate>
          <RouterProvider router={router} />
        </SignInGate>
      </main>
    </Provider>
  </StrictMode>,
);
