import { kebabCase, pascalCase } from 'change-case';
import { getOrCreate, lookup } from '../../collections.ts';
import type { Options } from '../../config/options.ts';
import { type DefinitionId, type Documents, definitionsOf } from '../../model/documents.ts';
import type { EnumType, NamedType } from '../../model/schema.ts';
import type { Output } from '../target.ts';

/** Words that TypeScript does not allow as the name of a type or constant, and the names that the design promises. */
const RESERVED = `any arguments as await bigint boolean break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function globalThis if implements import in infer instanceof interface
  intrinsic keyof let never new null number object package private protected public readonly return static string super
  switch symbol this throw true try type typeof undefined unique unknown var void while with yield
  createClient createExchanges graphql graphqlPlugin Scalars`.split(/\s+/);

/** Windows has no files of these names. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;
const MAX_FILE_NAME = 100;

/** The generated names of an operation or fragment. */
export interface DefinitionNames {
  readonly file: string;
  readonly document: string;
  readonly result: string;
  /** Operations only. */
  readonly variables: string;
  /** The type of its data in a cache. */
  readonly unmasked: string;
}

/** Changing case is slow, and every output asks for the same names. */
const cased = new Map<string, string>();
const stems = new Map<string, string>();

/** PascalCase as GraphQL Code Generator has it, which keeps underscores. */
export function typeCase(name: string): string {
  return getOrCreate(cased, name, () =>
    name
      .split('_')
      .map((part) => pascalCase(part))
      .join('_'),
  );
}

/**
 * The names in one output. The rule for a clash: whoever asks first keeps the name, and the next gets `_2`, `_3` and
 * so on. Schema types ask first, then operations, then fragments, each in code-point order, then everything else.
 * What an option adds asks last, so that turning it on renames nothing.
 */
export class Names {
  readonly #renames: Options['typeNames'];
  readonly #keepsCase: boolean;
  readonly #taken = new Set(RESERVED);
  readonly #wanted = new Set<string>();
  readonly #types = new Map<string, string>();
  readonly #definitions = new Map<DefinitionId, DefinitionNames>();

  constructor(
    types: readonly NamedType[],
    documents: Documents,
    options: Pick<Options, 'typeNames' | 'namingConvention'>,
  ) {
    this.#renames = options.typeNames;
    this.#keepsCase = options.namingConvention === 'schema';
    this.claimTypes(types);

    for (const { id, name, kind } of definitionsOf(documents)) {
      const isFragment = kind === 'fragment';
      const result = typeCase(name + typeCase(kind));
      this.#definitions.set(id, {
        file: this.claimFile(isFragment ? 'fragments' : 'operations', name),
        document: this.claim(typeCase(name + (isFragment ? 'FragmentDoc' : 'Document'))),
        result: this.claim(result),
        variables: isFragment ? '' : this.claim(`${result}Variables`),
        unmasked: this.claim(`${result}Unmasked`),
      });
    }
  }

  /** Names some schema types. One that can have its own name gets it before another is given that name. */
  claimTypes(types: readonly NamedType[]): void {
    const blocked = ({ name, rename }: NamedType): boolean =>
      rename !== undefined || RESERVED.includes(name) || this.#cased(name) !== name;
    for (const type of [...types.filter((type) => !blocked(type)), ...types.filter(blocked)]) this.claimType(type);
  }

  /** Gives a schema type its generated name. */
  claimType({ name, rename }: NamedType): void {
    this.#types.set(name, this.claim(this.#renames.has(name) ? name : (rename ?? this.#cased(name))));
  }

  /** The generated name of a schema type. */
  type(name: string): string {
    return lookup(this.#types, name);
  }

  /** The keys of an enum's constant, by value. GraphQL Code Generator drops their underscores, unless that leaves nothing. */
  enumKeys({ values }: EnumType): Map<string, string> {
    const taken = new Set<string>();
    return new Map(values.map(({ name }) => [name, this.#keepsCase ? name : unique(pascalCase(name) || name, taken)]));
  }

  /** The generated names of an operation or fragment. */
  definition(id: DefinitionId): DefinitionNames {
    return lookup(this.#definitions, id);
  }

  /** `wanted`, or what `typeNames` makes of it, with a suffix if that is taken. `typeNames` may rename that too. */
  claim(wanted: string): string {
    this.#wanted.add(wanted);
    const first = this.#renames.get(wanted) ?? wanted;
    const name = unique(first, this.#taken);
    if (name === first) return name;
    this.#wanted.add(name);
    const second = this.#renames.get(name);
    return second === undefined ? name : unique(second, this.#taken);
  }

  /** A path for a file. It is in lower case, so two paths that differ do so on any disk. */
  claimFile(folder: string, name: string): string {
    const stem = getOrCreate(stems, name, () => kebabCase(name).slice(0, MAX_FILE_NAME) || '_');
    return `${unique(`${folder}/${DEVICE.test(stem) ? `${stem}_` : stem}`, this.#taken)}.ts`;
  }

  /** The renames that matched nothing. */
  get renames(): Output['renames'] {
    return { unused: [...this.#renames.keys()].filter((name) => !this.#wanted.has(name)), known: [...this.#wanted] };
  }

  #cased(name: string): string {
    return this.#keepsCase ? name : typeCase(name);
  }
}

/** Adds `wanted` to `taken`, with the first suffix that makes it new. */
export function unique(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}_${suffix}`;
  taken.add(name);
  return name;
}
