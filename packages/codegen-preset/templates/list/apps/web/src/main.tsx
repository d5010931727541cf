import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'urql';
import './ui/base.css';
import { client } from './api/client.ts';
import { ItemsPage } from './items/items-page.tsx';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Provider value={client}>
      <ItemsPage />
    </Provider>
  </StrictMode>,
);
