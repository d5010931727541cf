import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { reportUnwritable } from '../compiler.ts';
import type { Job } from '../config/job.ts';
import { CODES } from '../diagnostics/codes.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { Generator } from '../generator.ts';
import { NewFiles } from '../starter/new-files.ts';
import { ownCounterparts } from '../starter/own-files.ts';
import { installCommand, missingPackages } from '../write/check-dependencies.ts';
import { printDiagnostics } from './command.ts';

/** What `init` adds to a project. Files go by their paths from `cwd`. */
export interface Additions {
  readonly jobs: readonly Job[];
  /** What the jobs need to be there. */
  readonly inputs: readonly (readonly [path: string, text: string])[];
  /** What is written once they have succeeded. */
  readonly files: ReadonlyMap<string, string>;
  readonly cwd: string;
}

/** Generates, and writes the files that the project lacks. Gives the packages that they need, or on a fault leaves nothing behind. */
export async function setUp({ jobs, inputs, files, cwd }: Additions): Promise<string[] | undefined> {
  const own = ownCounterparts(cwd);
  try {
    const packages = await generate(
      jobs,
      inputs.filter(([path]) => !files.has(path)),
      cwd,
    );
    if (!packages) return undefined;
    writeStarter(files, own, cwd);
    const compiler = ['typescript', '@types/node', ...(packages.includes('react') ? ['@types/react'] : [])];
    return [...packages, ...(own.has('tsconfig.json') ? [] : compiler)];
  } catch (error) {
    const refusal = new Report();
    reportUnwritable(error, refusal);
    printDiagnostics(refusal.diagnostics, cwd);
    return undefined;
  }
}

/** What has been set up. */
export interface Outcome {
  readonly packages: readonly string[];
  readonly hasServer: boolean;
  /** The scripts that run a first query. */
  readonly scripts: readonly string[];
  readonly cwd: string;
}

/** Prints the commands to run next. */
export function printNextSteps({ packages, hasServer, scripts, cwd }: Outcome): void {
  const missing = missingPackages(cwd, [
    ...packages.filter((name) => !isCompiler(name)),
    ...(hasServer ? ['@graphql-yoga/render-graphiql'] : []),
    ...(hasServer || scripts.length > 0 ? ['tsx'] : []),
    ...packages.filter(isCompiler),
  ]);
  const steps = [
    missing.length > 0 && installCommand(cwd, missing),
    hasServer && 'npx tsx src/server.ts',
    'npx graphloom generate --watch',
  ];
  console.log(`\nNext:\n${steps.flatMap((step) => (step ? `  ${step}` : [])).join('\n')}`);
}

function isCompiler(name: string): boolean {
  return name === 'typescript' || name.startsWith('@types/');
}

/** Adds the inputs and generates. Gives the packages that the code imports, or on a fault leaves nothing behind. */
async function generate(
  jobs: readonly Job[],
  inputs: readonly (readonly [path: string, text: string])[],
  cwd: string,
): Promise<readonly string[] | undefined> {
  const added = new NewFiles(cwd);
  const written = inputs.filter(([path, text]) => added.add(path, text));
  const { diagnostics, failed, packages } = await new Generator(jobs, cwd).run({ write: true });
  // One command for all the packages comes at the end.
  printDiagnostics(
    diagnostics.filter(({ code }) => code !== CODES.missingDependency),
    cwd,
  );
  if (failed) {
    added.undo();
    return undefined;
  }
  for (const [path] of written) console.log(`Wrote ${path}`);
  return packages;
}

/** Writes those of the files that the project lacks, and says what became of each. */
function writeStarter(files: ReadonlyMap<string, string>, own: ReadonlyMap<string, string>, cwd: string): void {
  const added = new NewFiles(cwd);
  for (const [path, text] of files) {
    const kept = own.get(path) ?? (added.add(path, text) ? undefined : path);
    console.log(kept ? `Kept your own ${kept}` : `Wrote ${path}`);
    if (kept && path === 'codegen.ts' && readFileSync(resolve(cwd, kept), 'utf8') !== text) {
      console.log(`To generate the same code again, it needs what this one has:\n\n${text}`);
    }
  }
}
