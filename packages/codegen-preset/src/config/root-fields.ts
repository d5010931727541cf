import type { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/nearest.ts';
import type { Schema } from '../model/schema.ts';
import type { PresetConfig } from './preset-config.ts';

/** The root fields, as `Type.field`, that `include` and `exclude` leave. A pattern may omit the type, and may hold `*`. */
export function chooseRootFields({ include, exclude = [] }: PresetConfig, schema: Schema, report: Report): Set<string> {
  const all = Object.values(schema.roots).flatMap((name) => {
    const type = name === undefined ? undefined : schema.types.get(name);
    return type?.kind === 'object' ? type.fields.map((field) => `${name}.${field.name}`) : [];
  });

  function matching(option: string, patterns: readonly string[]): string[] {
    return patterns.flatMap((pattern) => {
      const source = pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '\\w*');
      const matches = all.filter((field) => new RegExp(`^(\\w+\\.)?${source}$`).test(field));
      if (matches.length === 0) {
        const known = pattern.includes('.') ? all : all.map((field) => field.replace(/.*\./, ''));
        report.error('unknownTypeInConfig', {
          message: `presetConfig.${option} has "${pattern}", which matches no root field.`,
          fix: didYouMean(pattern, known, `Remove "${pattern}" from ${option}.`),
        });
      }
      return matches;
    });
  }

  const excluded = new Set(matching('exclude', exclude));
  return new Set((include ? matching('include', include) : all).filter((field) => !excluded.has(field)));
}
