import { fileURLToPath } from 'node:url';

/** The folder of this package, which holds `runtime/` and `directives.graphql` beside `src/` or `dist/`. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL('..', import.meta.url));
