import { isRecord } from '../collections.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/nearest.ts';
import type { Schema } from '../model/schema.ts';
import type { Folders } from './options.ts';
import type { PresetConfig, ScalarMapping } from './preset-config.ts';
import { resolveTypeReference } from './type-reference.ts';

const BUILT_IN: Record<string, string> = {
  ID: 'string',
  String: 'string',
  Int: 'number',
  Float: 'number',
  Boolean: 'boolean',
};

/**
 * Takes GraphQL Code Generator's `config.scalars` as the defaults of `presetConfig.scalars`. They were written for other
 * plugins, whose paths start elsewhere, so one that cannot be used gets a warning and does not stop the run.
 */
export function withCodegenScalars(
  config: PresetConfig,
  given: unknown,
  schema: Schema,
  folders: Pick<Folders, 'cwd' | 'output'>,
  report: Report,
): PresetConfig {
  if (given === undefined) return config;
  const known = [...schema.types.values()].flatMap(({ kind, name }) => (kind === 'scalar' ? name : []));
  const scalars: Record<string, ScalarMapping> = {};

  for (const [name, mapping] of codegenScalars(given, known)) {
    if (config.scalars?.[name] !== undefined || (name in BUILT_IN && !known.includes(name))) continue;
    const fault = known.includes(name) ? faultOf(mapping, folders) : 'The schema has no such scalar.';
    if (mapping && !fault) scalars[name] = mapping;
    else {
      const fix = `Give its type in presetConfig.scalars, or remove "${name}".`;
      report.warn('unknownTypeInConfig', {
        message: `config.scalars.${name} is not used. ${fault}`,
        fix: known.includes(name) ? fix : didYouMean(name, known, `Remove "${name}" from config.scalars.`),
      });
    }
  }
  return { ...config, scalars: { ...scalars, ...config.scalars } };
}

/** The entries of a `config.scalars`, in our form where they have one. A text names a module that exports them all. */
export function codegenScalars(given: unknown, known: readonly string[]): [string, ScalarMapping | undefined][] {
  if (typeof given === 'string')
    return known.filter((name) => !(name in BUILT_IN)).map((name) => [name, `${given}#${name}`]);
  return Object.entries(isRecord(given) ? given : {}).map(([name, value]) => {
    if (typeof value === 'string') return [name, typeOf(value)];
    const { input = BUILT_IN[name] ?? 'unknown', output = BUILT_IN[name] ?? 'unknown' } = isRecord(value) ? value : {};
    const isPair = isRecord(value) && typeof input === 'string' && typeof output === 'string';
    return [name, isPair ? { input: typeOf(input), output: typeOf(output) } : undefined];
  });
}

/** `./path#Type as Other` only avoids a clash of names, which the generator settles by itself. */
function typeOf(text: string): string {
  return text.trim().replace(/(#[\w$]+)\s+as\s+[\w$]+$/, '$1');
}

function faultOf(mapping: ScalarMapping | undefined, folders: Pick<Folders, 'cwd' | 'output'>): string | undefined {
  if (!mapping) return 'It must be a type, or { input, output }.';
  const trial = new Report();
  for (const text of typeof mapping === 'string' ? [mapping] : Object.values(mapping)) {
    const reference = resolveTypeReference(text, folders, trial);
    const rest = reference.kind === 'literal' ? reference.text.replace(/(["'`]).*?\1/g, '') : reference.module;
    if (rest.includes('#') && !rest.startsWith('#')) return `${JSON.stringify(text)} is not of the form "./path#Type".`;
  }
  return trial.diagnostics[0]?.message;
}
