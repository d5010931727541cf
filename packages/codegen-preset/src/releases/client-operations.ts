import { parse } from 'graphql';
import { Compiler, modelOf } from '../compiler.ts';
import { readJobs } from '../config/config-file.ts';
import type { Job } from '../config/job.ts';
import type { Target } from '../config/preset-config.ts';
import { chooseRootFields } from '../config/root-fields.ts';
import { validatePresetConfig } from '../config/validate.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { FileReader } from '../load/files.ts';
import { loadSources } from '../load/load.ts';
import type { Release } from '../load/releases.ts';
import type { Operation } from '../model/documents.ts';
import { faultsOf } from './faults.ts';
import type { Product } from './product.ts';

/** The operations of one output folder. */
interface Output {
  readonly target: Target;
  readonly operations: readonly Operation[];
}

/** Each client's operations, compiled from its sources now, so that a stale output folder cannot be released. */
export async function clientOperations(product: Product, report: Report): Promise<Release['clients']> {
  const manifests = new Map<string, Record<string, string>>();
  for (const { name, cwd, config } of product.clients) {
    for (const job of config ? await readJobs(config, cwd, report) : []) {
      const output = await outputOf(job, cwd, product, report);
      if (!output) continue;
      const client = name ?? output.target;
      const texts = Object.fromEntries(output.operations.map(({ hash, fullText }) => [hash, fullText]));
      manifests.set(client, { ...manifests.get(client), ...texts });
    }
    // To record nothing for it would lock it out.
    if (name !== undefined && !manifests.has(name) && !(config && report.failed)) {
      report.error('invalidConfig', {
        message: `The client "${name}" has no codegen.ts in ${cwd} that generates a client of this schema.`,
        fix: 'Correct that config, or "graphloom.clients" in package.json.',
      });
    }
  }
  return Object.fromEntries(manifests);
}

/** What a job generates, if that is a client of the product. An app may talk to other servers too. */
async function outputOf(job: Job, cwd: string, { schema }: Product, report: Report): Promise<Output | undefined> {
  const settings = validatePresetConfig(job.presetConfig, report);
  if (!settings || settings.target === 'server' || settings.target === 'schema') return undefined;
  const analysis = new Compiler(cwd).analyze(await loadSources(job, cwd, new FileReader(), report), report);
  if (!analysis) return undefined;
  const { target } = settings;
  const rootFields = chooseRootFields(settings, analysis.model, report);
  const { operations } = modelOf(analysis, { target, rootFields }).documents;

  for (const { name, fullText } of analysis.model.sdl === schema.model.sdl ? [] : operations) {
    const [fault] = faultsOf(parse(fullText), schema.schema);
    if (fault === undefined) continue;
    report.warn('invalidConfig', {
      message: `${job.output} is left out of the release, as its ${name} does not run on this schema: ${fault}`,
      fix: 'If it is a client of this schema, point its "schema" at this one.',
    });
    return undefined;
  }
  return { target, operations };
}
