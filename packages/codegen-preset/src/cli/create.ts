import { basename, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { reportUnwritable } from '../compiler.ts';
import { obstacleAt, writeWorkspace } from '../create/destination.ts';
import { productName } from '../create/product-name.ts';
import { workspaceFiles } from '../create/workspace.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { type Command, printDiagnostics, UsageError } from './command.ts';

const FLAGS = { schema: { type: 'string', multiple: true } } as const;

/** `graphloom create`. */
export const create: Command = {
  help: `Usage: graphloom create DIR [--schema SCHEMA]

Writes a pnpm workspace with a schema package, a server, a Vite app and an Expo app. DIR must be new or empty, and
gives the product its name. Without a schema, the apps start as a small list that is synced and works offline.

Options:
      --schema SCHEMA  Schema files, an introspection result, a schema package or a URL, to copy and serve from mocks`,

  async run(args, cwd) {
    const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    const [folder, ...moreFolders] = positionals;
    const [schema, ...moreSchemas] = flags.schema ?? [];
    if (!folder) throw new UsageError('Name the folder to create.');
    if (moreFolders.length > 0) throw new UsageError('Give one folder. Put a glob, or a path with spaces, in quotes.');
    if (schema === '' || moreSchemas.length > 0) throw new UsageError('Give one schema: a folder or a glob will do.');

    const root = resolve(cwd, folder);
    const name = productName(basename(root));
    const report = new Report();
    try {
      const obstacle = obstacleAt(root);
      if (obstacle) throw new UsageError(`Cannot create a workspace in ${JSON.stringify(root)}. ${obstacle}`);
      const files = await workspaceFiles({ name, schema, cwd }, report);
      if (files) writeWorkspace(root, files);
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      reportUnwritable(error, report);
    }
    printDiagnostics(report.diagnostics, cwd);
    if (report.failed) {
      console.error('Nothing was written.');
      return 1;
    }

    const steps = [...(relative(cwd, root) ? [`cd ${shellWord(folder)}`] : []), 'pnpm dev'];
    console.log(`Created ${name.title} in ${root}\n\nNext:\n${steps.map((step) => `  ${step}`).join('\n')}`);
    return 0;
  },
};

/** A path as one word of a command, which neither the shell nor `cd` reads as anything else. */
function shellWord(path: string): string {
  const word = path.replace(/^[-+]/, './$&');
  if (/^[\w./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}
