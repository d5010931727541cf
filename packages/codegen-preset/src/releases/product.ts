import { resolve } from 'node:path';
import type { AnalyzedSchema } from '../analyze/passes.ts';
import { Compiler, modelOf } from '../compiler.ts';
import { findConfigFile, readJobs } from '../config/config-file.ts';
import { chooseRootFields } from '../config/root-fields.ts';
import { validatePresetConfig } from '../config/validate.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { FileReader } from '../load/files.ts';
import { loadSources } from '../load/load.ts';
import { manifestIn, schemaPackageIn, schemaPackageOf } from '../load/schema-package.ts';
import type { Release } from './release-file.ts';
import { isVersion } from './versions.ts';

/** A schema, where its releases are kept, and the configs of its clients. */
export interface Product {
  readonly root: string;
  readonly schema: AnalyzedSchema;
  /** A client without a name is named after its target. */
  readonly clients: readonly { readonly name?: string; readonly cwd: string; readonly config: string | undefined }[];
}

/** The schema package in `cwd`, or else the schema of a config there. */
export async function loadProduct(
  cwd: string,
  configFlag: string | undefined,
  report: Report,
): Promise<Product | undefined> {
  const here = configFlag ? undefined : schemaPackageIn(cwd);
  const config = configFlag ? resolve(cwd, configFlag) : findConfigFile(cwd);
  if (!here && !config) {
    report.error('invalidConfig', {
      message: `${cwd} is not a schema package, and has no codegen.ts.`,
      fix: 'Run this beside one of them, or name a config with --config.',
    });
    return undefined;
  }

  const schema = here ? [{ location: here.schema }] : (await readJobs(config as string, cwd, report))[0]?.schema;
  if (!schema) return undefined;
  const sources = await loadSources({ schema, documents: [] }, cwd, new FileReader(), report);
  const analyzed = report.failed ? undefined : new Compiler(cwd).analyze(sources, report);
  if (!analyzed || report.failed) return undefined;

  const found = here ?? schemaPackageOf(sources.schema[0]?.file);
  const named = Object.entries(found?.clients ?? {}).map(([name, folder]) => ({
    name,
    cwd: folder,
    config: findConfigFile(folder),
  }));
  return {
    root: found?.root ?? cwd,
    schema: analyzed,
    clients: named.length > 0 || !config ? named : [{ cwd, config }],
  };
}

/** Each client's operations, compiled from its sources now, so that a stale output folder cannot be released. */
export async function clientOperations({ clients }: Product, report: Report): Promise<Release['clients']> {
  const manifests: Record<string, Record<string, string>> = {};
  for (const { name, cwd, config } of clients) {
    if (!config) {
      report.error('invalidConfig', {
        message: `The client "${name}" has no codegen.ts in ${cwd}.`,
        fix: 'Correct "graphloom.clients" in package.json.',
      });
      continue;
    }
    for (const job of await readJobs(config, cwd, report)) {
      const settings = validatePresetConfig(job.presetConfig, report);
      if (!settings || settings.target === 'server' || settings.target === 'schema') continue;
      const analysis = new Compiler(cwd).analyze(await loadSources(job, cwd, new FileReader(), report), report);
      if (!analysis) continue;
      const { documents } = modelOf(analysis, {
        target: settings.target,
        rootFields: chooseRootFields(settings, analysis.model, report),
      });
      const client = name ?? settings.target;
      manifests[client] = {
        ...manifests[client],
        ...Object.fromEntries(documents.operations.map(({ hash, fullText }) => [hash, fullText])),
      };
    }
  }
  return manifests;
}

/** The version in a product's `package.json`. */
export function versionOf({ root }: Product, report: Report): string | undefined {
  const version = manifestIn(root)?.version;
  if (isVersion(version)) return version;
  report.error('invalidConfig', {
    message: `The package.json in ${root} has no version.`,
    fix: 'Add one, such as "version": "1.0.0".',
  });
  return undefined;
}
