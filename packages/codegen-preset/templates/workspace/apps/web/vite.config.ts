import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const address = { host: '127.0.0.1', port: Number(process.env.WEB_PORT || 5173), strictPort: true };
// The page and the API share an origin, so the browser needs no CORS. Serve them that way in production too.
const proxy = { '/graphql': { target: `http://127.0.0.1:${process.env.SERVER_PORT || 4000}`, ws: true } };

export default defineConfig({
  plugins: [react()],
  clearScreen: false,
  server: { ...address, proxy },
  preview: { ...address, proxy },
  test: { environment: 'happy-dom', testTimeout: 60_000 },
});
