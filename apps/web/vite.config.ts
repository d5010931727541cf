import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { previewHeaders } from './vite/preview-headers.ts';
import { serviceWorker } from './vite/service-worker.ts';

const address = { host: '127.0.0.1', port: Number(process.env.WEB_PORT || 5173), strictPort: true };
const target = `http://127.0.0.1:${process.env.SERVER_PORT || 4000}`;
// The Host header must stay the page's: the API takes a cookie only from its own origin.
const proxy = { '/graphql': { target, ws: true }, '/attachments/': { target } };

export default defineConfig({
  plugins: [react(), serviceWorker(), previewHeaders()],
  clearScreen: false,
  server: { ...address, proxy },
  preview: { ...address, proxy },
});
