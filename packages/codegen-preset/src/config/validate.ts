import { isRecord } from '../collections.ts';
import type { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/nearest.ts';
import type { PresetConfig, Target } from './preset-config.ts';

/** Every target, in the order that help shows them. */
export const TARGETS: readonly Target[] = ['server', 'web', 'mobile', 'sdk', 'schema'];

interface Rule {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly choices?: readonly unknown[];
}

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

const isImport = (value: unknown): boolean => isText(value) && /^.+#[A-Za-z_$][\w$]*$/.test(value);

const oneOf = (choices: readonly unknown[]): Rule => ({
  expected: `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
  accepts: (value) => choices.includes(value),
  choices,
});

const mapOf = (expected: string, accepts: Rule['accepts']): Rule => ({
  expected: `an object whose values are each ${expected}`,
  accepts: (value) => isRecord(value) && Object.values(value).every(accepts),
});

const FIELDS: Rule = {
  expected: 'a list of root fields',
  accepts: (value) => Array.isArray(value) && value.every(isText),
};

const RULES: Record<keyof PresetConfig, Rule> = {
  target: oneOf(TARGETS),
  scalars: mapOf(
    'a type, { input, output } or { type, codec: "./path#name" or "date" }',
    (value) =>
      isText(value) ||
      (isRecord(value) &&
        ((isText(value.input) && isText(value.output)) ||
          (isText(value.type) && (value.codec === 'date' || isImport(value.codec))))),
  ),
  mappers: mapOf('"./path#Type"', isImport),
  typeNames: mapOf('an identifier', (value) => isText(value) && /^[A-Za-z_]\w*$/.test(value)),
  persistedDocuments: oneOf(['off', 'automatic', 'only']),
  fragmentMasking: oneOf([true, false]),
  fieldUpdates: oneOf([true, false]),
  liveFragments: oneOf([true, false]),
  hooks: oneOf([true, false]),
  schemaTypes: oneOf([true, false]),
  namingConvention: oneOf(['schema', 'codegen']),
  importExtension: oneOf(['', '.js', '.ts']),
  include: FIELDS,
  exclude: FIELDS,
  observables: oneOf([true, false]),
};

/** Checks a `presetConfig`, naming each misspelt key and each value of the wrong form. */
export function validatePresetConfig(config: unknown, report: Report): PresetConfig | undefined {
  const given = isRecord(config) ? config : {};
  const known = Object.keys(RULES);
  const before = report.diagnostics.length;

  for (const key of Object.keys(given).filter((name) => !known.includes(name))) {
    report.error('unknownOption', {
      message: `presetConfig has no option "${key}".`,
      fix: didYouMean(key, known, `Use one of: ${known.join(', ')}.`),
    });
  }
  for (const [key, { expected, accepts, choices = [] }] of Object.entries(RULES)) {
    const value = given[key];
    if (value === undefined ? key !== 'target' : accepts(value)) continue;
    report.error('invalidConfig', {
      message: `presetConfig.${key} must be ${expected}, but is ${JSON.stringify(value) ?? 'missing'}.`,
      fix: didYouMean(String(value), choices.filter(isText), `Correct "${key}" in presetConfig.`),
    });
  }
  return report.diagnostics.length === before ? (given as unknown as PresetConfig) : undefined;
}
