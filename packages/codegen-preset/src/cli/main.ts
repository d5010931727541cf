import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean } from '../diagnostics/nearest.ts';
import { PACKAGE_ROOT } from '../package-root.ts';
import { type Command, type ExitStatus, UsageError } from './command.ts';

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['generate', async () => (await import('./generate.ts')).generate],
  ['create', async () => (await import('./create.ts')).create],
  ['init', async () => (await import('./init.ts')).init],
  ['check', async () => (await import('./check.ts')).check],
  ['release', async () => (await import('./release.ts')).release],
]);

const HELP = `One GraphQL schema in; a server and typed clients out.

Usage: graphloom <command> [options]

Commands:
  create     Start a workspace with a server, a web app and a mobile app
  init       Add Graphloom to a project, from a schema
  generate   Write the generated code
  check      Compare the schema with its releases
  release    Record the schema and its clients' operations

Options:
  -h, --help      Show this, or a command's options
  -v, --version   Show the version

Exit status: 0 fine, 1 a fault in the input, 2 wrong usage.`;

/** Runs the `graphloom` command. */
export async function main([name, ...args]: string[]): Promise<ExitStatus> {
  const wantsHelp = (arg: string | undefined): boolean => arg === '--help' || arg === '-h';
  if (name === undefined) {
    console.error(HELP);
    return 2;
  }
  if (wantsHelp(name) || name === '--version' || name === '-v') {
    console.log(wantsHelp(name) ? HELP : JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version);
    return 0;
  }

  const command = await COMMANDS.get(name)?.();
  if (!command) {
    console.error(`There is no command "${name}". ${didYouMean(name, COMMANDS.keys(), 'See graphloom --help.')}`);
    return 2;
  }
  if (args.some(wantsHelp)) {
    console.log(command.help);
    return 0;
  }
  try {
    return await command.run(args, process.cwd());
  } catch (error) {
    const isUsage = error instanceof UsageError || (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
    if (!isUsage) throw error;
    console.error(`${(error as Error).message}\nSee graphloom ${name} --help.`);
    return 2;
  }
}
