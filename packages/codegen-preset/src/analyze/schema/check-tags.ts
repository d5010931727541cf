import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
  getNullableType,
  isInputObjectType,
  isLeafType,
  isObjectType,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../diagnostics/nearest.ts';
import type { Annotations } from './extract-directives.ts';

const PLACEHOLDER = /\{([^{}]*)\}/g;

/** Each `{argument}` in a tag names a scalar argument of its field, and each tag that is expired is also cached. */
export function checkTags(schema: GraphQLSchema, annotations: Annotations, report: Report): void {
  const cached = [...annotations.values()].flatMap(({ cache }) => cache?.args.tags ?? []);

  for (const [coordinate, { cache, invalidates }] of annotations) {
    const [typeName = '', fieldName = ''] = coordinate.split('.');
    const type = schema.getType(typeName);
    const args = (isObjectType(type) && type.getFields()[fieldName]?.args) || [];

    for (const { args: { tags = [] } = {}, node } of [cache, invalidates].filter((use) => use !== undefined)) {
      for (const [, path = ''] of tags.flatMap((tag) => [...tag.matchAll(PLACEHOLDER)])) {
        const fix = faultIn(path.split('.'), args);
        if (!fix) continue;
        report.error('invalidDirectiveArgument', {
          message: `"{${path}}" in a tag names no scalar argument of ${coordinate}.`,
          fix,
          at: [node],
        });
      }
    }

    for (const tag of invalidates?.args.tags ?? []) {
      if (cached.some((other) => canEqual(tag, other) || canEqual(other, tag))) continue;
      report.warn('unusedTag', {
        message: `${coordinate} expires the tag "${tag}", but no @cache has that tag.`,
        fix: didYouMean(tag, cached, 'Add the tag to a @cache, or remove it here.'),
        at: [invalidates?.node],
      });
    }
  }
}

function faultIn(path: string[], inputs: readonly (GraphQLArgument | GraphQLInputField)[]): string | undefined {
  const [name = '', ...rest] = path;
  const names = inputs.map((input) => input.name);
  const type = getNullableType(inputs.find((input) => input.name === name)?.type);
  if (!type) return didYouMean(name, names, names.length > 0 ? `Use one of: ${names.join(', ')}.` : 'Remove it.');
  if (isInputObjectType(type)) return faultIn(rest, Object.values(type.getFields()));
  return isLeafType(type) && rest.length === 0 ? undefined : 'Name a scalar or enum that is not in a list.';
}

/** Whether `pattern`, with any values in its placeholders, can spell `tag`. */
function canEqual(pattern: string, tag: string): boolean {
  const parts = pattern.split(/\{[^{}]*\}/).map((part) => part.replace(/[^\w]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's').test(tag);
}
