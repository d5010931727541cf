import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { PACKAGE_ROOT } from '../package-root.ts';
import type { Files } from './files.ts';
import type { ProductName } from './product-name.ts';

/** What the apps start as: a list that is stored in Postgres, or a first query of the user's schema on mocks. */
export type Variant = 'list' | 'mocks';

/**
 * The files of `templates/workspace` and of one variant. They are working code for a product named `my-product`, whose
 * first query is named `Home`, so those names are all that changes.
 */
export function templateFiles(variant: Variant, { slug, title }: ProductName, query = 'Home'): Files {
  const names: Record<string, string> = { 'my-product': slug, 'My Product': title, HomeDocument: `${query}Document` };
  const placeholder = new RegExp(Object.keys(names).join('|'), 'g');
  return new Map(
    ['workspace', variant].flatMap((layer) => {
      const cwd = join(PACKAGE_ROOT, 'templates', layer);
      return globSync('**', { cwd, dot: true, ignore: '**/node_modules' }).map((path): [string, string] => [
        // npm leaves a `.gitignore` out of a package.
        path.replace(/^_gitignore$/, '.gitignore'),
        readFileSync(join(cwd, path), 'utf8').replace(placeholder, (name) => names[name] as string),
      ]);
    }),
  );
}
