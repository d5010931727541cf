import { posix } from 'node:path';
import { getOrCreate, sortBy } from '../../collections.ts';
import type { Options } from '../../config/options.ts';
import type { TypeReference } from '../../config/type-reference.ts';
import { GENERATED_MARK } from '../../ownership.ts';
import { list, quote } from './code.ts';

const SCRIPT_EXTENSION = /\.(?:d\.)?([cm]?)[jt]sx?$/;

/** Whether a module is a file of the project, which here always has its extension, rather than a package. */
export function isLocal(module: string): boolean {
  return module.startsWith('.') || (module.endsWith('.ts') && !/^[@#~]/.test(module));
}

/** How the file `from` imports the file `to`. Both start at the output folder. */
export function specifier(from: string, to: string, extension: Options['importExtension']): string {
  const path = to.startsWith('../')
    ? '../'.repeat(from.split('/').length - 1) + to
    : posix.relative(`/${posix.dirname(from)}`, `/${to}`);
  const ending = path.replace(SCRIPT_EXTENSION, (written, variant) => {
    if (extension === '.ts' && !written.startsWith('.d.')) return written;
    return extension === '' && !variant ? '' : `.${variant}js`;
  });
  return ending.startsWith('../') ? ending : `./${ending}`;
}

/** The modules of one folder mostly import the same few. */
const specifiers = new Map<string, string>();

/** One generated TypeScript file. It collects its imports as its statements are written. */
export class Module {
  readonly path: string;
  readonly #extension: Options['importExtension'];
  readonly #imports = new Map<string, Set<string>>();
  readonly #statements: string[] = [];
  readonly #reexports: string[] = [];
  #own: readonly string[] = [];
  #text: string | undefined;

  constructor(path: string, extension: Options['importExtension']) {
    this.path = path;
    this.#extension = extension;
  }

  /** The modules that this one imports from or re-exports. */
  get dependencies(): string[] {
    return [...this.#imports.keys()];
  }

  /** Says which names the module will declare. A type that is imported under one of them gets a `$` before it. */
  reserve(names: readonly string[]): void {
    this.#own = names;
  }

  /** Imports a value, and gives its name. `from` is a package, or a file's path in the output folder. */
  value(from: string, name: string, as = name): string {
    return this.#import(from, name === as ? name : `${name} as ${as}`, as);
  }

  /** Imports a type, and gives its name. */
  type(from: string, name: string, wanted = name): string {
    const as = this.#free(wanted);
    return this.#import(from, name === as ? `type ${name}` : `type ${name} as ${as}`, as);
  }

  /** Imports all of a module's types under one name, and gives that. */
  namespace(from: string, wanted: string): string {
    const as = this.#free(wanted);
    return this.#import(from, `* as ${as}`, as);
  }

  /** A type of the user's. An imported one is named `as`, which should start with `$`: no GraphQL name can. */
  userType(reference: TypeReference, as: string): string {
    return reference.kind === 'literal' ? reference.text : this.type(reference.module, reference.name, as);
  }

  /** Adds statements, with a blank line between each two. */
  add(...statements: string[]): void {
    this.#statements.push(...statements);
  }

  /** Takes on the reserved names, imports and statements of another module that has the same path. */
  include(other: Module): void {
    this.#own = other.#own;
    for (const [from, bindings] of other.#imports) for (const binding of bindings) this.#import(from, binding, '');
    this.add(...other.#statements);
  }

  /** Adds `export { … } from`, or `export * from`. */
  reexport(from: string, names: readonly string[] | '*'): void {
    getOrCreate(this.#imports, from, () => new Set());
    const onlyTypes = names !== '*' && names.every(isType);
    const clause = names === '*' ? names : list('{', onlyTypes ? names.map(withoutType) : names, '}');
    const statement = `export ${onlyTypes ? 'type ' : ''}${clause} from ${this.#specifier(from)};`;
    this.#reexports.push(statement);
  }

  /** The file's text. Nothing may be added after this. */
  toString(): string {
    this.#text ??= this.#print();
    return this.#text;
  }

  #print(): string {
    const imports = sortBy(this.#imports, ([from]) => Number(isLocal(from)) + from).flatMap(([from, bindings]) => {
      const source = this.#specifier(from);
      const namespaces = [...bindings].filter((binding) => binding.startsWith('*'));
      const names = sortBy(bindings, withoutType).filter((binding) => !binding.startsWith('*'));
      const clause = names.every(isType) ? list('type {', names.map(withoutType), '}') : list('{', names, '}');
      return [...namespaces.map((binding) => `type ${binding}`), ...(names.length > 0 ? [clause] : [])].map(
        (imported) => `import ${imported} from ${source};`,
      );
    });
    const statements = [...this.#statements, this.#reexports.join('\n')].filter(Boolean);
    const body = statements.length > 0 ? statements : ['export {};'];
    return `${[[GENERATED_MARK, ...imports].join('\n'), ...body].join('\n\n')}\n`;
  }

  #free(name: string): string {
    return this.#own.includes(name) ? `$${name}` : name;
  }

  #import(from: string, binding: string, local: string): string {
    if (from !== this.path) getOrCreate(this.#imports, from, () => new Set()).add(binding);
    return local;
  }

  #specifier(from: string): string {
    const folder = this.path.slice(0, this.path.lastIndexOf('/') + 1);
    return getOrCreate(specifiers, `${this.#extension} ${folder} ${from}`, () =>
      quote(isLocal(from) ? specifier(this.path, from, this.#extension) : from),
    );
  }
}

// `type as x` imports a value that is named `type`.
const isType = (binding: string): boolean => binding.startsWith('type ') && !/^type as \S+$/.test(binding);
const withoutType = (binding: string): string => (isType(binding) ? binding.slice('type '.length) : binding);
