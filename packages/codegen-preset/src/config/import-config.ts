import { basename, dirname, extname } from 'node:path';
import { isRecord } from '../collections.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { decode } from '../load/decode.ts';
import { readBytes } from '../load/disk.ts';
import { kindOf } from '../load/file-kinds.ts';
import { importScript } from '../load/import-script.ts';

/** A config as `graphql-codegen` takes it. A GraphQL Config has one for each of its projects. */
export interface RawConfig {
  readonly project?: string;
  /** What its paths start from, if that is not the working folder. */
  readonly cwd?: unknown;
  readonly settings: Readonly<Record<string, unknown>>;
}

const VARIABLE = /\$\{(\w+)\}/g;

/** Runs or parses a config file. Throws if it cannot. */
export async function importConfig(file: string, report: Report): Promise<RawConfig[]> {
  const content = await (kindOf(file) === 'script' ? defaultExportOf(file) : dataOf(file, report));
  if (!isRecord(content)) return [];
  const candidates = basename(file) === 'package.json' ? [content.graphql, content.codegen] : [content];
  const projects = candidates.filter(isRecord).flatMap((candidate) => projectsOf(candidate, dirname(file)));
  const settings = candidates.at(-1);
  return projects.length > 0 || !isRecord(settings) ? projects : [{ cwd: settings.cwd, settings }];
}

async function defaultExportOf(file: string): Promise<unknown> {
  const exported = await importScript(file);
  return exported.default ?? exported;
}

async function dataOf(file: string, report: Report): Promise<unknown> {
  if (extname(file) === '.toml') throw new Error('TOML is not read. Write it as YAML or JSON.');
  const [{ parse }, { env }] = await Promise.all([import('yaml'), import('string-env-interpolation')]);
  const text = decode(readBytes(file));
  if (basename(file) === 'package.json') {
    const { codegen, graphql } = JSON.parse(text);
    return JSON.parse(env(JSON.stringify({ codegen, graphql }), withUnsetKept(text)));
  }
  const data: unknown = parse(env(text, withUnsetKept(text)), { merge: true });
  const unset = new Set([...JSON.stringify(data ?? null).matchAll(VARIABLE)].map(([whole]) => whole));
  for (const variable of [...unset].filter((whole) => text.includes(whole))) {
    report.warn('invalidConfig', {
      message: `${file} has ${variable}, and that environment variable is not set.`,
      fix: `Set it, load it with --require dotenv/config, or give it a default: ${variable.replace('}', ':value}')}.`,
    });
  }
  return data;
}

/** The environment, in which a variable that is unset and has no default stands for itself, and not for "undefined". */
function withUnsetKept(text: string): Record<string, string> {
  const kept = [...text.matchAll(VARIABLE)].map(([whole, name = '']) => [name, process.env[name] || whole]);
  return { ...process.env, ...Object.fromEntries(kept) };
}

function projectsOf(config: Record<string, unknown>, cwd: string): RawConfig[] {
  const projects = isRecord(config.projects) ? config.projects : { default: config };
  return Object.entries(projects).flatMap(([project, settings]) => {
    if (!isRecord(settings) || !isRecord(settings.extensions) || !isRecord(settings.extensions.codegen)) return [];
    const { schema = settings.schemaPath } = settings;
    const excluded = [settings.exclude ?? []].flat().map((glob) => `!${glob}`);
    const documents = settings.documents && [settings.documents, ...excluded].flat();
    return { project, cwd, settings: { ...settings.extensions.codegen, schema, documents } };
  });
}
