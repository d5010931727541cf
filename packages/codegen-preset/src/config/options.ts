import { dirname, join } from 'node:path';
import { getTsconfig } from 'get-tsconfig';
import type { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/nearest.ts';
import { readReleases, trustedOperations } from '../load/releases.ts';
import type { SchemaPackage } from '../load/schema-package.ts';
import type { NamedType, Schema } from '../model/schema.ts';
import { packageScalars } from './package-scalars.ts';
import type { PresetConfig, Target } from './preset-config.ts';
import { chooseRootFields } from './root-fields.ts';
import { resolveTypeReference, type TypeReference } from './type-reference.ts';

const DATE_CODEC: TypeReference = { kind: 'import', module: 'runtime/common/date-codec.ts', name: 'dateCodec' };

/** The TypeScript types of one scalar. */
export interface ScalarOptions {
  readonly input: TypeReference;
  readonly output: TypeReference;
  /** Clients only. */
  readonly codec?: Extract<TypeReference, { kind: 'import' }> | undefined;
}

/** A `presetConfig` with its defaults filled in and everything that needs the disk looked up. */
export interface Options {
  readonly target: Target;
  readonly scalars: ReadonlyMap<string, ScalarOptions>;
  readonly mappers: ReadonlyMap<string, TypeReference>;
  /** Server: for each input whose `@mapsTo` names a type of the user's, that type. */
  readonly conversions: ReadonlyMap<string, TypeReference>;
  readonly typeNames: ReadonlyMap<string, string>;
  readonly persistedDocuments: NonNullable<PresetConfig['persistedDocuments']>;
  readonly fragmentMasking: boolean;
  readonly fieldUpdates: boolean;
  readonly liveFragments: boolean;
  readonly hooks: boolean;
  readonly schemaTypes: boolean;
  readonly namingConvention: NonNullable<PresetConfig['namingConvention']>;
  /** As `Type.field`. */
  readonly rootFields: ReadonlySet<string>;
  readonly observables: boolean;
  /** Server: the operations of the releases that are not retired, by their persisted ids. */
  readonly released: ReadonlyMap<string, string>;
  readonly importExtension: NonNullable<PresetConfig['importExtension']>;
}

/** The absolute folders that paths in a config are resolved against. */
export interface Folders {
  readonly cwd: string;
  readonly output: string;
  readonly schemaPackage: SchemaPackage | undefined;
}

/** Resolves a valid `presetConfig` against the schema and the disk. */
export function resolveOptions(config: PresetConfig, schema: Schema, folders: Folders, report: Report): Options {
  const resolve = (text: string): TypeReference => resolveTypeReference(text, folders, report);

  function entriesFor<T>(option: string, kinds: NamedType['kind'][], given: Record<string, T> = {}): [string, T][] {
    const known = [...schema.types.values()].filter((type) => kinds.includes(type.kind)).map((type) => type.name);
    return Object.entries(given).filter(([name]) => {
      if (known.includes(name)) return true;
      // One scalar map often serves several schemas, so only a mapper without a type stops the run.
      report[option === 'scalars' ? 'warn' : 'error']('unknownTypeInConfig', {
        message: `presetConfig.${option} names "${name}", but the schema has no such ${kinds.join(' or ')} type.`,
        fix: didYouMean(name, known, `Remove "${name}" from ${option}.`),
      });
      return false;
    });
  }

  function conversionOf(type: NamedType): [string, TypeReference][] {
    if (type.kind !== 'input' || type.mapsTo === undefined || schema.types.has(type.mapsTo)) return [];
    const reference = resolve(type.mapsTo);
    if (reference.kind === 'import') return [[type.name, reference]];
    report.error('unresolvedImport', {
      message: `The @mapsTo of ${type.name} names ${JSON.stringify(type.mapsTo)}, which is not a type of the schema.`,
      fix: didYouMean(type.mapsTo, schema.types.keys(), 'Name your own type as "./path#Type".'),
    });
    return [];
  }

  return {
    target: config.target,
    scalars: new Map(
      entriesFor('scalars', ['scalar'], { ...packageScalars(folders.schemaPackage, report), ...config.scalars }).map(
        ([name, mapping]) => {
          if (typeof mapping !== 'string' && 'codec' in mapping) {
            const [type, codec] = [
              resolve(mapping.type),
              config.target === 'server' ? undefined : mapping.codec === 'date' ? DATE_CODEC : resolve(mapping.codec),
            ];
            return [name, { input: type, output: type, codec: codec?.kind === 'import' ? codec : undefined }];
          }
          const { input, output } = typeof mapping === 'string' ? { input: mapping, output: mapping } : mapping;
          return [name, { input: resolve(input), output: resolve(output) }];
        },
      ),
    ),
    mappers: new Map(
      entriesFor('mappers', ['object', 'abstract'], config.mappers).map(([name, text]) => [name, resolve(text)]),
    ),
    conversions: new Map(config.target === 'server' ? [...schema.types.values()].flatMap(conversionOf) : []),
    typeNames: new Map(Object.entries(config.typeNames ?? {})),
    persistedDocuments: config.persistedDocuments ?? 'off',
    rootFields: chooseRootFields(config, schema, report),
    released: trustedOperations(
      config.target === 'server' ? readReleases(folders.schemaPackage?.root ?? folders.cwd, report) : [],
    ),
    observables: config.observables ?? false,
    fragmentMasking: config.fragmentMasking ?? true,
    fieldUpdates: config.fieldUpdates ?? true,
    liveFragments: (config.liveFragments ?? false) && config.fragmentMasking !== false,
    hooks: config.hooks ?? false,
    schemaTypes: config.schemaTypes ?? false,
    namingConvention: config.namingConvention ?? 'schema',
    importExtension: config.importExtension ?? importExtensionFor(folders.output, report),
  };
}

/** The ending of relative imports that the tsconfig nearest a folder needs. */
export function importExtensionFor(output: string, report: Report): Options['importExtension'] {
  try {
    const options = getTsconfig(join(output, 'index.ts'))?.config.compilerOptions ?? {};
    if (!/^node(1\d|2\d|next)$/i.test(options.moduleResolution ?? options.module ?? '')) return '';
    return options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions ? '.ts' : '.js';
  } catch (error) {
    report.error('invalidConfig', {
      message: `The tsconfig above ${dirname(output)} cannot be read: ${(error as Error).message}`,
      fix: 'Repair it, or set presetConfig.importExtension.',
    });
    return '';
  }
}
