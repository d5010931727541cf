import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Builds `worker/sw.ts` with the list of the build's files. The development server has no worker. */
export function serviceWorker(): Plugin[] {
  let outDir = '';

  /** With it, a worker that gets a wrong file from a half-finished deployment fails to install, and is tried again. */
  function integrityOf(file: string): string {
    const bytes = readFileSync(resolve(outDir, file));
    return `sha256-${createHash('sha256').update(bytes).digest('base64')}`;
  }

  return [
    {
      name: 'tracker:out-dir',
      configResolved({ root, build }) {
        outDir = resolve(root, build.outDir);
      },
    },
    ...VitePWA({
      strategies: 'injectManifest',
      srcDir: 'worker',
      filename: 'sw.ts',
      manifest: false,
      // The plugin's own script reloads every tab when one of them takes an update.
      injectRegister: false,
      injectManifest: {
        rollupFormat: 'iife',
        globPatterns: ['**/*'],
        globIgnores: ['**/*.map'],
        manifestTransforms: [
          (files) => ({ manifest: files.map((file) => ({ ...file, integrity: integrityOf(file.url) })) }),
        ],
      },
    }),
  ];
}
