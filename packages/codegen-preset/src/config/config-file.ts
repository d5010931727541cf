import { createRequire } from 'node:module';
import { extname, join, resolve } from 'node:path';
import { isRecord } from '../collections.ts';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { isUrl } from '../load/locations.ts';
import type { Delegation, Pointer } from '../load/source.ts';
import { importConfig, type RawConfig } from './import-config.ts';
import { type Job, PRESET_NAME } from './job.ts';
import { readPointers } from './pointers.ts';

/** One entry of `generates`, whether or not it uses our preset. It is plain data. */
export interface ConfiguredOutput extends Job {
  /** Its key. */
  readonly name: string;
  readonly isOurs: boolean;
  /** The names of its preset and plugins. */
  readonly generators: readonly string[];
  /** Its `config`, over the one at the top. */
  readonly config: Readonly<Record<string, unknown>>;
  /** Its own `schema` and `documents`, unless they hold more than paths, and so perhaps a secret. */
  readonly ownInputs: Readonly<Record<string, unknown>> | undefined;
  /** What Graphloom would not act on, if the output is ours. */
  readonly ignored: readonly string[];
  /** The lifecycle hooks that apply to it. */
  readonly hooks: readonly string[];
}

/** What changes how GraphQL Code Generator loads things, at the top of a config or in its `config`. */
const LOADER_SETTINGS = {
  schema: ['customFetch', 'pluckConfig', 'noPluck', 'commentDescriptions'],
  documents: ['pluckConfig'],
};
const IGNORED_AT_TOP = ['importExtension', 'emitLegacyCommonJSImports'];

/** The outputs of a GraphQL Code Generator config that use our preset. */
export async function readJobs(file: string, cwd: string, report: Report): Promise<Job[]> {
  return jobsAmong((await readOutputs(file, cwd, report)) ?? [], file, report);
}

/** Every output of a config, unless it cannot be loaded. As under `graphql-codegen`, paths start at `cwd`. */
export async function readOutputs(file: string, cwd: string, report: Report): Promise<ConfiguredOutput[] | undefined> {
  try {
    const configs = await importConfig(file, report);
    return (await Promise.all(configs.map((config) => outputsOf(config, file, cwd)))).flat();
  } catch (error) {
    report.error('invalidConfig', {
      message: `Cannot load ${file}: ${messageOf(error)}`,
      fix: 'Correct the file, or name another with --config.',
    });
    return undefined;
  }
}

/** Those outputs that are ours. It warns of each setting that has no effect on them. */
export function jobsAmong(outputs: readonly ConfiguredOutput[], file: string, report: Report): ConfiguredOutput[] {
  const jobs = outputs.filter(({ isOurs }) => isOurs);
  if (jobs.length === 0 && !report.failed) {
    report.error('invalidConfig', {
      message: `${file} has no output that uses Graphloom's preset.`,
      fix: 'Run graphloom init, which says what to add.',
    });
  }
  const ignored = new Set(jobs.flatMap((job) => job.ignored));
  if (ignored.size > 0) {
    report.warn('ignoredSetting', {
      message: `Graphloom does not act on these in ${file}: ${[...ignored].join(', ')}.`,
      fix: 'Remove them, or move them to the outputs that they are for. Its own options go in presetConfig.',
    });
  }
  return jobs;
}

async function outputsOf(raw: RawConfig, file: string, startedIn: string): Promise<ConfiguredOutput[]> {
  const { settings: top, project } = raw;
  const cwd = typeof raw.cwd === 'string' ? resolve(startedIn, raw.cwd) : startedIn;
  const entries = Object.entries(recordOf(top.generates)).map(([name, entry]) => {
    const own: Record<string, unknown> = Array.isArray(entry) ? { plugins: entry } : recordOf(entry);
    const preset = isRecord(own.preset) ? own.preset.name : own.preset;
    return { name, own, preset, isOurs: preset === PRESET_NAME };
  });
  const otherOutputs = entries.flatMap(({ name }) => (extname(name) ? resolve(cwd, name) : []));
  // A setting at the top may be there for another output.
  const unshared = entries.every(({ isOurs }) => isOurs) ? top : {};

  return Promise.all(
    entries.map(async ({ name, own, preset, isOurs }): Promise<ConfiguredOutput> => {
      const config = { ...recordOf(top.config), ...recordOf(own.config) };
      const plugins = [own.plugins ?? []]
        .flat()
        .flatMap((plugin) => (isRecord(plugin) ? Object.keys(plugin) : String(plugin)));
      const pluginSettings = [own.plugins ?? []].flat().flatMap((plugin) => Object.values(recordOf(plugin)));
      const ignored = [
        ...IGNORED_AT_TOP.filter((key) => unshared[key] !== undefined),
        ...Object.keys({ ...recordOf(unshared.config), ...recordOf(own.config) })
          .filter((key) => key !== 'scalars' && !LOADER_SETTINGS.schema.includes(key))
          .map((key) => `config.${key}`),
        ...plugins.map((plugin) => `the plugin ${plugin}`),
        ...(own.documentTransforms ? ['documentTransforms'] : []),
        ...((own.overwrite ?? unshared.overwrite) === false ? ['overwrite'] : []),
      ];

      async function pointersTo(part: 'schema' | 'documents', keys: readonly string[]): Promise<Pointer[]> {
        const { pointers, foreign } = await readPointers([top, own].map((level) => keys.map((key) => level[key])));
        foreign.push(...LOADER_SETTINGS[part].filter((key) => (top[key] ?? config[key]) !== undefined));
        if (foreign.length === 0 || pointers.length === 0) return pointers;
        const delegation: Delegation = { file, startedIn, project, output: name };
        if (hasCodegenCli(cwd)) return pointers.map((pointer) => ({ ...pointer, delegation }));
        ignored.push(...foreign.map((what) => `${what} (which needs @graphql-codegen/cli installed)`));
        return pointers;
      }

      return {
        name,
        isOurs,
        cwd,
        output: resolve(cwd, name),
        schema: await pointersTo('schema', ['schema']),
        documents: await pointersTo('documents', ['documents', 'externalDocuments']),
        otherOutputs,
        ignoreNoDocuments: top.ignoreNoDocuments === true,
        preload: [top.require ?? []].flat().map(String),
        env: { ...process.env },
        presetConfig: own.presetConfig,
        scalars: pluginSettings.map((settings) => recordOf(settings).scalars).find(Boolean) ?? config.scalars,
        generators: [...(typeof preset === 'string' ? [preset] : []), ...plugins],
        config,
        ownInputs: pathsIn(own),
        ignored,
        hooks: Object.keys({ ...recordOf(top.hooks), ...recordOf(own.hooks) }),
      };
    }),
  );
}

function pathsIn(output: Record<string, unknown>): ConfiguredOutput['ownInputs'] {
  const entries = Object.entries(output).filter(([key]) => ['schema', 'documents', 'externalDocuments'].includes(key));
  const arePaths = entries.every(([, value]) =>
    [value].flat().every((item) => typeof item === 'string' && !isUrl(item)),
  );
  return arePaths ? Object.fromEntries(entries) : undefined;
}

function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

function hasCodegenCli(cwd: string): boolean {
  try {
    return Boolean(createRequire(join(cwd, '_')).resolve('@graphql-codegen/cli'));
  } catch {
    return false;
  }
}
