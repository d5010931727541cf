import { mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { freePort, HOST } from './ports.ts';
import { type Service, startService } from './service.ts';
import { ROOT, USER_ENV } from './workspace.ts';

/** A terminal away from the checkout, whose tools and pnpm settings must not stand in for those of a new workspace. */
const ENV: NodeJS.ProcessEnv = {
  ...USER_ENV,
  PATH: (USER_ENV.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  npm_config_verify_deps_before_run: undefined,
  pnpm_config_verify_deps_before_run: undefined,
  npm_config_prefer_offline: 'true',
};

/** The place outside the checkout where `graphloom create` makes a user's workspace. */
export interface Product {
  /** Its name has a space in it. */
  readonly root: string;
  /** Runs a program beside that folder, and gives what it printed. Rejects if it fails. */
  beside(command: string, ...args: string[]): Promise<string>;
  /** Runs pnpm in it, and gives what it printed. Rejects if it fails. */
  pnpm(...args: string[]): Promise<string>;
  read(file: string): Promise<string>;
  write(file: string, text: string): Promise<void>;
  /** Replaces text that must be in a file. */
  edit(file: string, from: string, to: string): Promise<void>;
  /** Starts `pnpm dev`, on the same ports each time, and waits for the apps. */
  dev(): Promise<Service>;
  readonly web: string;
  readonly mobile: string;
  /** What `pnpm dev` has printed. */
  log(): string;
  remove(): Promise<void>;
}

/** Makes the place, with nothing in it yet. */
export async function prepareProduct(): Promise<Product> {
  const parent = await realpath(await mkdtemp(join(tmpdir(), 'graphloom-product-')));
  const root = join(parent, 'corner shop');
  const run = execa({ env: ENV, extendEnv: false, stdin: 'ignore' });
  const next = async (): Promise<string> => String(await freePort());
  const ports = { SERVER_PORT: await next(), WEB_PORT: await next(), MOBILE_PORT: await next() };
  const services: Service[] = [];

  const product: Product = {
    root,
    beside: async (command, ...args) => (await run(command, args, { cwd: parent })).stdout,
    pnpm: async (...args) => (await run('pnpm', args, { cwd: root })).stdout,
    read: (file) => readFile(join(root, file), 'utf8'),
    write: (file, text) => writeFile(join(root, file), text),
    async edit(file, from, to) {
      const text = await product.read(file);
      if (!text.includes(from)) throw new Error(`${file} does not contain ${JSON.stringify(from)}.`);
      await product.write(
        file,
        text.replace(from, () => to),
      );
    },
    async dev() {
      const service = startService('pnpm', ['dev'], root, { ...ENV, ...ports, REACT_NATIVE_PACKAGER_HOSTNAME: HOST });
      services.push(service);
      await service.printed('Corner Shop is running');
      return service;
    },
    web: `http://${HOST}:${ports.WEB_PORT}`,
    mobile: `http://localhost:${ports.MOBILE_PORT}`,
    log: () => services.map((service) => service.output()).join('\n'),
    async remove() {
      for (const service of services) await service.stop();
      await rm(parent, { recursive: true, force: true });
    },
  };
  return product;
}
