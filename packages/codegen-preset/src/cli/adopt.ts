import { join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Compiler } from '../compiler.ts';
import { type ConfiguredOutput, readOutputs } from '../config/config-file.ts';
import type { Job } from '../config/job.ts';
import { importExtensionFor } from '../config/options.ts';
import type { Target } from '../config/preset-config.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { FileReader } from '../load/files.ts';
import { loadSources } from '../load/load.ts';
import { likelyTargets, modelFor, optionsLike } from '../starter/adoption.ts';
import { configSnippet } from '../starter/config-snippet.ts';
import { differences } from '../starter/differences.ts';
import { mappedTypeFiles } from '../starter/mapped-types.ts';
import { outputOf, projectFiles } from '../starter/starter.ts';
import { type ExitStatus, printDiagnostics } from './command.ts';
import { printNextSteps, setUp } from './set-up.ts';

/** A GraphQL Code Generator config that `init` starts from. */
export interface Existing {
  readonly file: string;
  /** Those of other plugins. There is at least one. */
  readonly outputs: readonly ConfiguredOutput[];
  readonly likelyTargets: readonly Target[];
}

/** A config, if it generates something with other plugins. */
export async function findExisting(file: string, cwd: string, report: Report): Promise<Existing | undefined> {
  const all = await readOutputs(file, cwd, report);
  const outputs = all?.filter(({ isOurs, schema }) => !isOurs && schema.length > 0) ?? [];
  return outputs.length > 0 ? { file, outputs, likelyTargets: likelyTargets(outputs, cwd) } : undefined;
}

/** Generates from the inputs of an existing config, and says what to add to it and what will differ. */
export async function adopt(
  { file, outputs }: Existing,
  targets: readonly Target[],
  startedIn: string,
): Promise<ExitStatus> {
  const report = new Report();
  const main = modelFor(targets.find((target) => target !== 'server') ?? 'server', outputs);
  const cwd = main.cwd ?? startedIn;
  const sources = await loadSources({ ...main, documents: [] }, cwd, new FileReader(), report);
  const schema = report.failed ? undefined : new Compiler(cwd).analyze(sources, report)?.model;
  const extension = importExtensionFor(join(cwd, 'src'), report);
  if (!schema || report.failed) {
    printDiagnostics(report.diagnostics, cwd);
    return 1;
  }

  const related = outputs.filter((output) => isDeepStrictEqual(output.schema, main.schema));
  const plans = targets.map((target) => ({
    target,
    model: modelFor(target, related),
    config: optionsLike(target, related, schema),
  }));
  const jobs = plans.map(({ target, model, config }): Job => {
    const inputs = target === 'server' ? { ...model, documents: [] } : model;
    return { ...inputs, output: join(cwd, outputOf(target)), presetConfig: config, scalars: undefined };
  });
  const hasServer = targets.includes('server');
  const standIns = hasServer ? mappedTypeFiles(schema, { cwd, output: join(cwd, outputOf('server')) }) : [];

  const name = relative(startedIn, file);
  console.log(`Taking the schema, documents and scalars of ${main.name} from ${name}.`);
  const packages = await setUp({ jobs, inputs: [...standIns], files: projectFiles(schema, targets, extension), cwd });

  const entries = plans.map(
    ({ target, model, config }) => [outputOf(target), { ...model.ownInputs, presetConfig: config }] as const,
  );
  const toCopy = plans.find(({ model }) => model.ownInputs === undefined)?.model.name;
  console.log(`\nAdd this to "generates" in ${name}:\n\n${configSnippet(file, new Map(entries))}\n`);
  if (toCopy) console.log(`Give it the "schema" and "documents" that ${toCopy} has.\n`);
  const others = outputs.filter((output) => !related.includes(output)).map((output) => output.name);
  const lines = [
    ...differences(
      related,
      plans.map(({ config }) => config),
      schema,
    ),
    ...(others.length > 0 ? [`These have another schema, and are left as they are: ${others.join(', ')}.`] : []),
  ];
  console.log(`What will differ:\n${lines.map((line) => `  - ${line}`).join('\n')}`);
  if (!packages) {
    console.error('\nNothing was generated. Add the above, mend what is reported, and run graphloom generate.');
    return 1;
  }
  printNextSteps({ packages, hasServer, scripts: [], cwd });
  return 0;
}
