import { isDeepStrictEqual } from 'node:util';
import { automaticOperations } from './analyze/documents/automatic-operations.ts';
import { checkExtents } from './analyze/documents/extent.ts';
import { checkFilled } from './analyze/meanings/check-filled.ts';
import { type AnalyzedSchema, analyzeDocuments, analyzeSchema } from './analyze/passes.ts';
import { withCodegenScalars } from './config/codegen-scalars.ts';
import type { Job } from './config/job.ts';
import { type Options, resolveOptions } from './config/options.ts';
import type { PresetConfig, Target } from './config/preset-config.ts';
import { messageOf, Report } from './diagnostics/diagnostic.ts';
import { didYouMean } from './diagnostics/nearest.ts';
import { schemaPackageOf } from './load/schema-package.ts';
import type { Sources } from './load/source.ts';
import type { Documents } from './model/documents.ts';
import type { Model } from './model/model.ts';
import type { Output, TargetGenerator } from './targets/target.ts';
import { checkCompiler } from './write/check-compiler.ts';
import { checkDependencies } from './write/check-dependencies.ts';
import { planWrite, type WritePlan } from './write/plan.ts';

// A run loads only the targets that it uses.
const GENERATORS: Record<Target, () => Promise<TargetGenerator>> = {
  server: async () => (await import('./targets/server/index.ts')).generateServer,
  web: async () => (await import('./targets/web/index.ts')).generateWeb,
  mobile: async () => (await import('./targets/mobile/index.ts')).generateMobile,
  sdk: async () => (await import('./targets/sdk/index.ts')).generateSdk,
  schema: async () => (await import('./targets/schema/index.ts')).generateSchema,
};

const SCHEMA_ONLY: readonly Target[] = ['server', 'schema'];

/** A stage's result, with what it was made from and what it had to say. */
interface Remembered<T> {
  readonly inputs: readonly unknown[];
  readonly report: Report;
  readonly value: T;
}

/** A schema and its documents. */
export interface Analysis extends AnalyzedSchema {
  readonly documents: Documents;
}

/** What to generate, and where. */
export interface Settings extends Pick<Job, 'output' | 'scalars'> {
  readonly config: PresetConfig;
}

/** One output, generated and compared with its folder, but not yet written. */
export interface Compiled {
  readonly files: ReadonlyMap<string, string>;
  readonly packages: readonly string[];
  readonly plan: WritePlan;
}

/** Runs the pipeline from sources to a write plan. Outputs with the same sources share one analysis. */
export class Compiler {
  readonly #cwd: string;
  readonly #schemas: Remembered<AnalyzedSchema | undefined>[] = [];
  readonly #documents: Remembered<Documents | undefined>[] = [];
  readonly #generated = new Map<string, { options: Options; input: object; output: Output }>();
  readonly #capacity: number;

  /** `outputs` is how many outputs it will serve, and so how many analyses are worth keeping. */
  constructor(cwd: string, outputs = 1) {
    this.#cwd = cwd;
    this.#capacity = outputs;
  }

  /** What some sources mean, unless they have faults. */
  analyze(sources: Sources, report: Report): Analysis | undefined {
    const analyzed = this.#remember(this.#schemas, sources.schema, report, (own) => analyzeSchema(sources.schema, own));
    const documents = this.#remember(this.#documents, [analyzed, ...sources.documents], report, (own) =>
      analyzeDocuments(sources.documents, analyzed, own),
    );
    return analyzed && documents && { ...analyzed, documents };
  }

  /** Generates one output, unless `report` has an error by then. */
  async compile(
    sources: Sources,
    { config, scalars, output }: Settings,
    report: Report,
    isKnownToHold?: (file: string, text: string) => boolean,
  ): Promise<Compiled | undefined> {
    const analysis = this.analyze(sources, report);
    if (!analysis) return undefined;
    const folders = { cwd: this.#cwd, output, schemaPackage: schemaPackageOf(sources.schema[0]?.file) };
    const withDefaults = withCodegenScalars(config, scalars, analysis.model, folders, report);
    const resolved = resolveOptions(withDefaults, analysis.model, folders, report);
    if (report.failed) return undefined;
    if (resolved.target === 'web' || resolved.target === 'mobile')
      checkFilled(analysis.schema, modelOf(analysis, resolved), report);
    if (!SCHEMA_ONLY.includes(resolved.target) && resolved.persistedDocuments !== 'only')
      checkExtents(analysis.documents.operations, report);

    const { files, packages, renames } = await this.#generate(analysis, resolved, output);
    for (const name of renames.unused) {
      report.warn('unknownTypeInConfig', {
        message: `presetConfig.typeNames names "${name}", but this output has no such type.`,
        fix: didYouMean(name, renames.known, `Remove "${name}" from typeNames.`),
      });
    }
    checkDependencies(output, packages, report);
    checkCompiler(this.#cwd, output, [...files.keys()], report);
    try {
      const plan = planWrite(output, files, report, isKnownToHold);
      return report.failed ? undefined : { files, packages, plan };
    } catch (error) {
      reportUnwritable(error, report);
      return undefined;
    }
  }

  async #generate(analysis: Analysis, resolved: Options, folder: string): Promise<Output> {
    const last = this.#generated.get(folder);
    // Targets cache by the identity of their options.
    const options = last && isDeepStrictEqual(last.options, resolved) ? last.options : resolved;
    const input = SCHEMA_ONLY.includes(options.target) ? analysis.model : analysis.documents;
    if (last?.options === options && last.input === input) return last.output;

    const output = (await GENERATORS[options.target]())(modelOf(analysis, options), options);
    this.#generated.set(folder, { options, input, output });
    return output;
  }

  #remember<T>(known: Remembered<T>[], inputs: readonly unknown[], report: Report, run: (own: Report) => T): T {
    const index = known.findIndex(
      (entry) => entry.inputs.length === inputs.length && entry.inputs.every((input, i) => input === inputs[i]),
    );
    let [entry] = index < 0 ? [] : known.splice(index, 1);
    if (!entry) {
      const own = new Report();
      entry = { inputs, report: own, value: run(own) };
    }
    known.unshift(entry);
    known.length = Math.min(known.length, this.#capacity);
    report.diagnostics.push(...entry.report.diagnostics);
    return entry.value;
  }
}

/** The SDK also has an operation for each root field. */
export function modelOf(
  { schema, model, documents }: Analysis,
  { target, rootFields }: Pick<Options, 'target' | 'rootFields'>,
): Model {
  if (target !== 'sdk') return { schema: model, documents };
  const automatic = automaticOperations(schema, model, documents, rootFields);
  return { schema: model, documents: { ...documents, operations: [...documents.operations, ...automatic] } };
}

/** Reports a failure of the disk under an output folder. */
export function reportUnwritable(error: unknown, report: Report): void {
  report.error('unwritableOutput', {
    message: `Cannot write the output: ${messageOf(error)}`,
    fix: 'Name a folder that you may write to, on a disk with room.',
  });
}
