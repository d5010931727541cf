import { getOrCreate, lookup, sortBy } from '../../collections.ts';
import type { Options } from '../../config/options.ts';
import type { Model } from '../../model/model.ts';
import type { NamedType } from '../../model/schema.ts';
import type { Output } from '../target.ts';
import { isLocal, Module } from './module.ts';
import { Names } from './names.ts';
import { copyRuntimeFile } from './runtime-files.ts';

/** The files of one TypeScript output, while a target writes them. */
export class Project {
  readonly model: Model;
  readonly options: Options;
  readonly names: Names;
  readonly #modules = new Map<string, Module>();
  readonly #others = new Map<string, string>();

  /** `declares` picks the schema types that this target may declare, and that so have first claim to their names. */
  constructor(model: Model, options: Options, declares: (type: NamedType) => boolean) {
    this.model = model;
    this.options = options;
    this.names = new Names([...model.schema.types.values()].filter(declares), model.documents, options);
  }

  /** A type of the schema. */
  type(name: string): NamedType {
    return lookup(this.model.schema.types, name);
  }

  /** The module at a path, made on first use. */
  module(path: string): Module {
    return getOrCreate(this.#modules, path, () => new Module(path, this.options.importExtension));
  }

  /** Takes a module from an earlier run. */
  adopt(module: Module): void {
    this.#modules.set(module.path, module);
  }

  /** Adds a file that is not TypeScript. */
  addFile(path: string, text: string): void {
    this.#others.set(path, text);
  }

  /** Re-exports from `entry` some of Graphloom's own names (`type X` for a type). They yield to the project's names. */
  expose(from: string, names: readonly string[], entry = 'index.ts'): void {
    const exported = names.map((binding) => {
      const name = binding.replace(/^type /, '');
      const claimed = this.names.claim(name);
      return claimed === name ? binding : `${binding} as ${claimed}`;
    });
    this.module(entry).reexport(from, exported);
  }

  /** The modules, and a copy of each runtime file that they reach. */
  output(): Output {
    const files = new Map(this.#others);
    const needed = new Set<string>();
    for (const module of this.#modules.values()) {
      files.set(module.path, module.toString());
      for (const dependency of module.dependencies) needed.add(dependency);
    }
    for (const path of needed) {
      if (!path.startsWith('runtime/')) continue;
      const { text, dependencies } = copyRuntimeFile(path, this.options.importExtension);
      files.set(path, text);
      for (const dependency of dependencies) needed.add(dependency);
    }

    const { scalars, mappers, conversions } = this.options;
    const references = [...mappers.values(), ...conversions.values(), ...[...scalars.values()].flatMap(Object.values)];
    const usersOwn = new Set(references.map((reference) => reference?.module));
    const packages = [...needed]
      .filter((module) => !isLocal(module) && !module.startsWith('node:') && !usersOwn.has(module))
      .map((module) => module.split('/', module.startsWith('@') ? 2 : 1).join('/'));
    return {
      files: new Map(sortBy(files, ([path]) => path)),
      packages: [...new Set(packages)].sort(),
      renames: this.names.renames,
    };
  }
}
