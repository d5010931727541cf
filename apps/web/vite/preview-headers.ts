import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const POLICY =
  "default-src 'self'; img-src 'self' data:; worker-src 'self'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'";

/** Makes `vite preview` serve the build as docs/deployment.md asks of a proxy. The API's own headers replace these. */
export function previewHeaders(): Plugin {
  return {
    name: 'tracker:preview-headers',
    configurePreviewServer({ config, middlewares }) {
      const outDir = resolve(config.root, config.build.outDir);
      middlewares.use(({ url = '' }, response, next) => {
        const [path = ''] = url.split('?');
        const isHashed = path.startsWith('/assets/');
        // Otherwise `index.html` would stand in for it, and be kept for a year.
        if (isHashed && !existsSync(join(outDir, path))) return void response.writeHead(404).end();
        response.setHeader('cache-control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
        response.setHeader('content-security-policy', POLICY);
        next();
      });
    },
  };
}
