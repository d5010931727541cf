import { dirname, extname, join, relative, sep } from 'node:path';
import { isRecord } from '../collections.ts';
import { codegenScalars } from '../config/codegen-scalars.ts';
import type { ConfiguredOutput } from '../config/config-file.ts';
import type { PresetConfig, ScalarMapping, Target } from '../config/preset-config.ts';
import { resolveTypeReference } from '../config/type-reference.ts';
import { Report } from '../diagnostics/diagnostic.ts';
import { manifestIn } from '../load/schema-package.ts';
import type { Schema } from '../model/schema.ts';

const WITH_HOOKS = /react-apollo|typescript-urql$|react-query/;
const FOR_SERVER = /resolver|graphql-modules/;
const FOR_SDK = /graphql-request|generic-sdk|jit-sdk|apollo-angular|vue-apollo|vue-urql|svelte/;

/** Whether an output is made by client-preset. */
export function isClientPreset({ generators }: ConfiguredOutput): boolean {
  return generators.some((name) => /(^|\/)client(-preset)?$/.test(name));
}

/** The output whose inputs a target takes over: for a client, one that has documents. */
export function modelFor(target: Target, outputs: readonly ConfiguredOutput[]): ConfiguredOutput {
  const fits = (output: ConfiguredOutput): boolean =>
    target === 'server' ? uses([output], FOR_SERVER) : output.documents.length > 0 && !uses([output], FOR_SERVER);
  const fitting = outputs.filter(fits);
  const best = fitting.find((output) => isClientPreset(output) || uses([output], /operations|document-node/));
  return best ?? fitting[0] ?? (outputs[0] as ConfiguredOutput);
}

/** The targets that do the job of a project's plugins. */
export function likelyTargets(outputs: readonly ConfiguredOutput[], cwd: string): Target[] {
  const manifest = manifestIn(cwd);
  const packages = [manifest?.dependencies, manifest?.devDependencies].filter(isRecord).flatMap(Object.keys);
  const hasServer = uses(outputs, FOR_SERVER);
  const hasClient = outputs.some((output) => output.documents.length > 0 && !uses([output], FOR_SERVER));
  const isReact = packages.includes('react') || uses(outputs, WITH_HOOKS);
  const isOtherFramework = packages.some((name) => /^(vue|nuxt|svelte|astro|@angular\/core|ember-source)$/.test(name));
  let client: Target = uses(outputs, FOR_SDK) || (isOtherFramework && !isReact) ? 'sdk' : 'web';
  if (packages.includes('react-native') || packages.includes('expo')) client = 'mobile';
  return [...(hasServer ? ['server' as const] : []), ...(hasClient ? [client] : hasServer ? [] : ['sdk' as const])];
}

/** The options under which a target comes nearest to what some outputs give. They all have one schema. */
export function optionsLike(target: Target, outputs: readonly ConfiguredOutput[], schema: Schema): PresetConfig {
  const model = modelFor(target, outputs);
  const scalars = Object.assign({}, ...[...outputs, model].map((output) => scalarsOf(output, schema)));
  const mappers = Object.entries(isRecord(model.config.mappers) ? model.config.mappers : {}).flatMap(([name, text]) => {
    const found = typeof text === 'string' && schema.types.has(name) ? fromWorkingFolder(text, model) : undefined;
    return found?.includes('#') ? [[name, found]] : [];
  });
  const isClient = target !== 'server';
  const hasComponents = target === 'web' || target === 'mobile';
  const isMasked =
    isClientPreset(model) && !(isRecord(model.presetConfig) && model.presetConfig.fragmentMasking === false);
  const keepsNames = model.config.namingConvention === 'keep';
  return {
    target,
    ...(Object.keys(scalars).length > 0 && { scalars }),
    ...(!isClient && mappers.length > 0 && { mappers: Object.fromEntries(mappers) }),
    ...(!keepsNames && { namingConvention: 'codegen' }),
    ...(isClient && (isClientPreset(model) || uses(outputs, /(^|\/)typescript$/)) && { schemaTypes: true }),
    ...(hasComponents && uses(outputs, WITH_HOOKS) && model.config.withHooks !== false && { hooks: true }),
    ...(hasComponents && !isMasked && { fragmentMasking: false }),
  };
}

function uses(outputs: readonly ConfiguredOutput[], pattern: RegExp): boolean {
  return outputs.some(({ generators }) => generators.some((name) => pattern.test(name)));
}

function scalarsOf(output: ConfiguredOutput, schema: Schema): Record<string, ScalarMapping> {
  const known = [...schema.types.values()].flatMap(({ kind, name }) => (kind === 'scalar' ? name : []));
  const entries = codegenScalars(output.scalars, known).flatMap(([name, mapping]) => {
    if (!mapping || !known.includes(name)) return [];
    const pair = typeof mapping === 'string' ? [mapping] : Object.values(mapping);
    const [input, result = input] = pair.map((text) => fromWorkingFolder(text, output));
    return input && result ? [[name, typeof mapping === 'string' ? input : { input, output: result }]] : [];
  });
  return Object.fromEntries(entries);
}

/** A plugin's `./path#Type` starts beside its own output. Gives nothing for one that leads nowhere. */
function fromWorkingFolder(text: string, { cwd = '', output }: ConfiguredOutput): string | undefined {
  const folder = extname(output) ? dirname(output) : output;
  const trial = new Report();
  const reference = resolveTypeReference(text.replace(/(#[\w$]+) as .*/, '$1'), { cwd: folder, output: folder }, trial);
  if (trial.failed) return undefined;
  if (reference.kind === 'literal') return text;
  if (!reference.module.startsWith('.')) return `${reference.module}#${reference.name}`;
  const path = relative(cwd, join(folder, reference.module)).split(sep).join('/');
  return `${path.startsWith('../') ? '' : './'}${path.replace(/(\.d)?\.[cm]?[jt]sx?$/, '')}#${reference.name}`;
}
