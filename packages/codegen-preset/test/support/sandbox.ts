import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { formatDiagnostics } from '../../src/diagnostics/format.ts';
import { Generator } from '../../src/generator.ts';
import { PACKAGE_ROOT } from '../../src/package-root.ts';

const EXACT = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exact<A, B>(...proof: Same<A, B> extends true ? [] : [actual: A]): void;
`;

export const GRAPHLOOM = join(PACKAGE_ROOT, 'bin/graphloom.js');
export const binOf = (name) => join(PACKAGE_ROOT, 'node_modules/.bin', name);

/** Runs a program to its end, whatever its exit status. */
export function run(file, args, options = {}) {
  return new Promise((resolve) => {
    execFile(file, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? 1) : 0, stdout, stderr }),
    );
  });
}

/** A scratch project. Schema files go in `schema/`, operations in `src/`, and each target's output in its own name. */
export function sandbox(files = {}) {
  mkdirSync(process.env.GRAPHLOOM_SANDBOXES, { recursive: true });
  const dir = mkdtempSync(join(process.env.GRAPHLOOM_SANDBOXES, 'p'));
  const box = {
    dir,
    path: (name) => join(dir, name),
    read: (name) => readFileSync(join(dir, name), 'utf8'),

    write(more) {
      for (const [name, text] of Object.entries(more)) {
        mkdirSync(dirname(join(dir, name)), { recursive: true });
        writeFileSync(join(dir, name), text);
      }
      return box;
    },

    /** Every file under a folder, by path. */
    tree(name) {
      const entries = readdirSync(join(dir, name), { recursive: true, withFileTypes: true });
      const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
      return Object.fromEntries(
        paths.sort().map((path) => [relative(join(dir, name), path), readFileSync(path, 'utf8')]),
      );
    },

    /** Runs the generator, and gives what it reported. */
    async attempt(target, { schema = 'schema/**/*', documents = 'src/**/*', out = target, ...config } = {}) {
      const job = {
        schema: [schema].flat().map((location) => (typeof location === 'string' ? { location } : location)),
        documents: [{ location: documents }],
        ignoreNoDocuments: documents === 'src/**/*',
        output: join(dir, out),
        presetConfig: { target, ...config },
      };
      const result = await new Generator([job], dir).run({ write: true });
      return {
        ...result,
        codes: result.diagnostics.map(({ code }) => code),
        text: formatDiagnostics(result.diagnostics, dir),
      };
    },

    async generate(target, config) {
      const { failed, text } = await box.attempt(target, config);
      if (failed) throw new Error(text);
      return box;
    },

    /** Generates a target, and imports its index. */
    async load(target, config) {
      await box.generate(target, config);
      return box.import(`${config?.out ?? target}/index.ts`);
    },

    import: (name) => import(/* @vite-ignore */ join(dir, name)),

    /** The compiler's complaints about the whole sandbox, with `usage` added. There `exact<A, B>()` compares types. */
    async typecheck(usage) {
      if (usage) box.write({ 'usage.ts': usage, 'exact.d.ts': EXACT });
      const { stdout, stderr } = await run(binOf('tsc'), ['--pretty', 'false', '--noErrorTruncation'], { cwd: dir });
      return stdout + stderr;
    },

    cli: (...args) => box.cliIn('.', ...args),
    cliIn: (folder, ...args) => run(process.execPath, [GRAPHLOOM, ...args], { cwd: join(dir, folder) }),

    /** An output's operations, by their persisted ids. */
    manifest: (folder) => JSON.parse(box.read(`${folder}/persisted-documents.json`)),

    /** Installs this package, as a link. */
    link() {
      mkdirSync(join(dir, 'node_modules/@graphloom'), { recursive: true });
      symlinkSync(PACKAGE_ROOT, join(dir, 'node_modules/@graphloom/codegen-preset'), 'junction');
      return box;
    },
  };
  const tsconfig = { extends: join(PACKAGE_ROOT, 'tsconfig.json'), include: ['.'], exclude: ['codegen.ts'] };
  return box.write({ 'tsconfig.json': JSON.stringify(tsconfig), ...files });
}

/** A sandbox with one schema file, which makes the service `app`, and one file of operations. */
export function project(schema, documents) {
  return sandbox({ 'schema/app.graphql': schema, ...(documents && { 'src/operations.graphql': documents }) });
}
