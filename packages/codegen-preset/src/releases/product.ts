import { resolve } from 'node:path';
import type { AnalyzedSchema } from '../analyze/passes.ts';
import { isRecord } from '../collections.ts';
import { Compiler } from '../compiler.ts';
import { readJobs } from '../config/config-file.ts';
import { findConfigFile } from '../config/find-config.ts';
import type { Job } from '../config/job.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { FileReader } from '../load/files.ts';
import { loadSources } from '../load/load.ts';
import { isVersion } from '../load/releases.ts';
import { manifestIn, schemaPackageIn, schemaPackageOf } from '../load/schema-package.ts';
import type { Inputs } from '../load/source.ts';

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

  const inputs: Omit<Inputs, 'documents'> | undefined = here
    ? { schema: [{ location: here.schema }] }
    : mainJob(await readJobs(config as string, cwd, report));
  if (!inputs) return undefined;
  const sources = await loadSources({ ...inputs, documents: [] }, cwd, new FileReader(), report);
  const analyzed = report.failed ? undefined : new Compiler(cwd).analyze(sources, report);
  if (!analyzed || report.failed) return undefined;

  const found = here ?? schemaPackageOf(sources.schema[0]?.file);
  const named = Object.entries(found?.clients ?? {}).map(([name, folder]) => ({
    name,
    cwd: folder,
    config: findConfigFile(folder),
  }));
  return {
    root: found?.root ?? inputs.cwd ?? cwd,
    schema: analyzed,
    clients: named.length > 0 || !config ? named : [{ cwd, config }],
  };
}

/** A config may also generate clients of other people's schemas, so one that it serves or publishes comes first. */
function mainJob(jobs: readonly Job[]): Job | undefined {
  const targetOf = ({ presetConfig }: Job): unknown => isRecord(presetConfig) && presetConfig.target;
  return jobs.find((job) => targetOf(job) === 'server' || targetOf(job) === 'schema') ?? jobs[0];
}

/** The version in a product's `package.json`. */
export function versionOf({ root }: Product, report: Report): string | undefined {
  const version = manifestIn(root)?.version;
  if (isVersion(version)) return version;
  report.error('invalidConfig', {
    message: `The package.json in ${root} has no version that a release can have.`,
    fix: 'Give it three numbers and no "+" part, such as "version": "1.0.0".',
  });
  return undefined;
}
