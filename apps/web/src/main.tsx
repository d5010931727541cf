import './ui/tokens.css';
import './ui/base.css';
import './ui/controls.css';
import './ui/surfaces.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider } from 'react-router/dom';
import { CombinedError } from 'urql';
import { preloadPages, router } from './router.tsx';
import { registerServiceWorker } from './updates/service-worker.ts';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root element.');

// A request that has failed is no fault of the app's, and its page says so.
const onCaughtError = (error: unknown): unknown => error instanceof CombinedError || console.error(error);

createRoot(root, { onCaughtError }).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
addEventListener('load', preloadPages);
if (import.meta.env.PROD) void registerServiceWorker();
