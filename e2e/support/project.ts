import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { HOST } from './ports.ts';
import { startService } from './service.ts';
import { ROOT, USER_ENV } from './workspace.ts';

/** What the generated server and mobile client import, and what compiles them. */
const LIBRARIES = [
  '@fastify/websocket',
  '@opentelemetry/api',
  '@types/node',
  '@types/react',
  'fastify',
  'graphql',
  'mercurius',
  'react',
  'typescript',
];

/** A user's project outside the checkout. It starts as `packaging/notes`: a schema, a server and a mobile client. */
export interface Project {
  readonly root: string;
  /** Runs a program there, with the project's own commands first on the path. Rejects if it fails. */
  run(command: string, ...args: string[]): Promise<string>;
  /** The same, whatever its exit status. */
  attempt(command: string, ...args: string[]): Promise<{ exitCode: number | undefined; output: string }>;
  read(file: string): Promise<string>;
  write(file: string, text: string): Promise<void>;
  /** Replaces text that must be in a file. */
  edit(file: string, from: string, to: string): Promise<void>;
  /** Runs some work while the compiled server listens on a port. */
  serving<T>(port: number, work: () => Promise<T>): Promise<T>;
  /** Runs a compiled client once, to rename the note or else to read it, and gives what it printed. */
  phone(build: string, port: number, title?: string): Promise<unknown>;
}

/** Writes the project into a folder. It asks for the versions of the libraries that the checkout has. */
export async function createProject(root: string): Promise<Project> {
  // Those of the checkout must not stand in for a command that the project lacks.
  const path = (USER_ENV.PATH ?? '').split(delimiter).filter((folder) => !folder.startsWith(ROOT));
  const env = { ...USER_ENV, PATH: [join(root, 'node_modules/.bin'), ...path].join(delimiter) };
  const run = execa({ cwd: root, env, extendEnv: false, stdin: 'ignore', all: true });

  const project: Project = {
    root,
    run: async (command, ...args) => (await run(command, args)).stdout,
    async attempt(command, ...args) {
      const { exitCode, all } = await run(command, args, { reject: false });
      return { exitCode, output: all };
    },
    read: (file) => readFile(join(root, file), 'utf8'),
    async write(file, text) {
      await mkdir(dirname(join(root, file)), { recursive: true });
      await writeFile(join(root, file), text);
    },
    async edit(file, from, to) {
      const text = await project.read(file);
      if (!text.includes(from)) throw new Error(`${file} does not contain ${JSON.stringify(from)}.`);
      await project.write(
        file,
        text.replace(from, () => to),
      );
    },
    async serving(port, work) {
      const server = startService(process.execPath, ['dist/server/main.js'], root, { PORT: String(port) });
      try {
        await server.printed('Listening');
        return await work();
      } finally {
        await server.stop();
      }
    },
    async phone(build, port, title = '') {
      const args = [`${build}/app/main.js`, `http://${HOST}:${port}/graphql`, `${build}/storage.json`, title];
      return JSON.parse(await project.run(process.execPath, ...args));
    },
  };

  await cp(join(ROOT, 'e2e/packaging/notes'), root, { recursive: true });
  const dependencies = Object.fromEntries(await Promise.all(LIBRARIES.map(async (n) => [n, await versionOf(n)])));
  const manifest = { name: 'notes', version: '1.0.0', private: true, type: 'module', dependencies };
  await project.write('package.json', JSON.stringify(manifest));
  return project;
}

/** The version of a library that the preset is tested with. */
export async function versionOf(name: string): Promise<string> {
  const file = join(ROOT, 'packages/codegen-preset/node_modules', name, 'package.json');
  return JSON.parse(await readFile(file, 'utf8')).version;
}
