import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'urql';
import './ui/base.css';
import { client } from './api/client.ts';
import { HomePage } from './home/home-page.tsx';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Provider value={client}>
      <HomePage />
    </Provider>
  </StrictMode>,
);
