import { existsSync, readFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { isRecord } from '../collections.ts';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { decode } from '../load/decode.ts';
import type { Pointer } from '../load/source.ts';
import { type Job, PRESET_NAME } from './job.ts';

const DEFAULT_FILES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json', 'yml', 'yaml'].map((end) => `codegen.${end}`);

/** The GraphQL Code Generator config in a folder, if it has one. */
export function findConfigFile(cwd: string): string | undefined {
  return DEFAULT_FILES.map((name) => resolve(cwd, name)).find((file) => existsSync(file));
}

/** The outputs of a GraphQL Code Generator config that use our preset. As there, paths start at `cwd`. */
export async function readJobs(file: string, cwd: string, report: Report): Promise<Job[]> {
  let config: unknown;
  try {
    config = await importConfig(file);
  } catch (error) {
    report.error('invalidConfig', {
      message: `Cannot load ${file}: ${messageOf(error)}`,
      fix: 'Correct the file, or name another with --config.',
    });
    return [];
  }

  const root = isRecord(config) ? config : {};
  const jobs = Object.entries(isRecord(root.generates) ? root.generates : {}).flatMap(([output, entry]): Job[] => {
    if (!isRecord(entry) || (isRecord(entry.preset) ? entry.preset.name : entry.preset) !== PRESET_NAME) return [];
    return [
      {
        schema: pointersOf([root.schema, entry.schema]),
        documents: pointersOf([root.documents, entry.documents]),
        output: resolve(cwd, output),
        presetConfig: entry.presetConfig,
        ignoreNoDocuments: root.ignoreNoDocuments === true,
      },
    ];
  });
  if (jobs.length === 0) {
    report.error('invalidConfig', {
      message: `${file} has no output that uses Graphloom's preset.`,
      fix: `Add one: generates: { 'src/generated/': { preset, presetConfig: { target: 'web' } } }`,
    });
  }
  return jobs;
}

async function importConfig(file: string): Promise<unknown> {
  if (['.json', '.yml', '.yaml'].includes(extname(file).toLowerCase())) {
    const { parse } = await import('yaml');
    return parse(decode(readFileSync(file)));
  }
  const { createJiti } = await import('jiti');
  return createJiti(import.meta.url, { moduleCache: false }).import(file, { default: true });
}

function pointersOf(value: unknown): Pointer[] {
  if (Array.isArray(value)) return value.flatMap(pointersOf);
  if (typeof value === 'string') return [{ location: value }];
  if (!isRecord(value)) return [];
  return Object.entries(value).map(([location, options]) => ({
    location,
    headers: isRecord(options) ? (options.headers as Pointer['headers']) : undefined,
  }));
}
