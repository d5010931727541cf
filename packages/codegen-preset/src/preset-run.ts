import { join, resolve } from 'node:path';
import type { Types } from '@graphql-codegen/plugin-helpers';
import { getOrCreate } from './collections.ts';
import { Compiler } from './compiler.ts';
import { validatePresetConfig } from './config/validate.ts';
import { Report } from './diagnostics/diagnostic.ts';
import { formatDiagnostics } from './diagnostics/format.ts';
import { FileReader } from './load/files.ts';
import { loadedSchema, loadedSources, reread } from './load/from-codegen.ts';
import { applyPlans } from './write/apply.ts';

/** A preset is called once an output. Sharing these lets the outputs share one analysis. */
const projects = new Map<string, { compiler: Compiler; reader: FileReader }>();

/** Generates one output for GraphQL Code Generator, which writes the files itself. */
export async function runPreset(options: Types.PresetFnArgs<unknown>): Promise<Types.GenerateOptions[]> {
  const cwd = process.cwd();
  const { compiler, reader } = getOrCreate(projects, cwd, () => ({
    compiler: new Compiler(cwd),
    reader: new FileReader(),
  }));
  const report = new Report();
  const config = validatePresetConfig(options.presetConfig, report);
  const schema = options.schemaAst
    ? loadedSchema(options.schemaAst, cwd)
    : loadedSources([{ document: options.schema }], cwd);
  const sources = {
    schema: reread(schema, reader, report),
    documents: reread(loadedSources(options.documents, cwd), reader, report),
  };
  warnOfIgnored(options, report);
  const settings = { scalars: options.config?.scalars, output: resolve(options.baseOutputDir) };
  const compiled = config && (await compiler.compile(sources, { ...settings, config }, report));

  const diagnostics = formatDiagnostics(report.diagnostics, cwd);
  if (!compiled) throw new Error(diagnostics);
  if (diagnostics) console.warn(diagnostics);

  // It removes stale files only while watching, and does not tell a preset that `--check` must leave the disk alone.
  if (!process.argv.includes('--check')) applyPlans([{ changed: new Map(), stale: compiled.plan.stale }]);

  return [...compiled.files].map(([path, text]) => ({
    filename: join(options.baseOutputDir, path),
    schema: options.schema,
    ...(options.schemaAst && { schemaAst: options.schemaAst }),
    documents: [],
    config: {},
    plugins: [{ graphloom: {} }],
    pluginMap: { graphloom: { plugin: () => text } },
  }));
}

function warnOfIgnored(
  { plugins = [], documentTransforms = [], baseOutputDir }: Types.PresetFnArgs<unknown>,
  report: Report,
): void {
  const ignored = [
    ...plugins.flatMap((plugin) => Object.keys(plugin)).map((name) => `the plugin ${name}`),
    ...(documentTransforms.length > 0 ? ['documentTransforms'] : []),
  ];
  if (ignored.length === 0) return;
  report.warn('ignoredSetting', {
    message: `Graphloom does not act on these in ${baseOutputDir}: ${ignored.join(', ')}.`,
    fix: 'Remove them, or move them to an output of their own.',
  });
}
