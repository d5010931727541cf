import { CriticalityLevel, diff } from '@graphql-inspector/core';
import { type GraphQLSchema, isInputObjectType, isRequiredArgument, isRequiredInputField } from 'graphql';
import type { AnalyzedSchema } from '../analyze/passes.ts';
import type { Schema } from '../model/schema.ts';
import { meaningChanges } from './meaning-changes.ts';
import type { Bump } from './versions.ts';

/** One difference between two schemas. */
export interface Change {
  readonly level: 'breaking' | 'dangerous' | 'safe';
  /** Such as `Task.title`. */
  readonly coordinate: string;
  readonly message: string;
  readonly bump: Bump;
  /** For a breaking change, the coordinate whose users it breaks. */
  readonly reaches?: string | undefined;
  /** It breaks such a user only if that no longer validates. */
  readonly onlyIfInvalid?: boolean;
}

const LEVELS = {
  [CriticalityLevel.Breaking]: 'breaking',
  [CriticalityLevel.Dangerous]: 'dangerous',
  [CriticalityLevel.NonBreaking]: 'safe',
} as const;

/** For a change in what a directive says. */
const BUMPS = { safe: 'patch', dangerous: 'minor' } as const;

/** The differences between a released schema and today's, what Graphloom's directives say included. */
export async function changesBetween(before: AnalyzedSchema, after: AnalyzedSchema): Promise<Change[]> {
  const found = await diff(before.schema, after.schema);
  const changes = found.map(({ type, path: coordinate = '', message, criticality }): Change => {
    // Taking the default from a non-null input makes it required, which the library counts as only dangerous.
    const isNowRequired = /DEFAULT(_VALUE)?_CHANGED$/.test(type) && isRequired(after.schema, coordinate);
    const level = isNowRequired ? 'breaking' : LEVELS[criticality.level];
    if (level !== 'breaking')
      return { level, coordinate, message, bump: /DESCRIPTION|REASON/.test(type) ? 'patch' : 'minor' };
    // Something that is newly demanded breaks the users of what it was added to.
    const isDemand = isNowRequired || /(INPUT_FIELD|ARGUMENT|USAGE_INPUT_OBJECT)_ADDED$/.test(type);
    const reaches = isDemand ? coordinate.replace(/\.[^.]+$/, '') : coordinate;
    const onlyIfInvalid = /UNION_MEMBER|INTERFACE_REMOVED/.test(type) || (isNowRequired && type.includes('ARGUMENT'));
    return { level, coordinate, message, bump: 'major', reaches, onlyIfInvalid };
  });
  return [...changes, ...policyChanges(before.model, after.model)];
}

function isRequired(schema: GraphQLSchema, coordinate: string): boolean {
  const [typeName = '', fieldName = '', argumentName] = coordinate.split('.');
  const type = schema.getType(typeName);
  if (isInputObjectType(type))
    return Object.values(type.getFields()).some((field) => field.name === fieldName && isRequiredInputField(field));
  const args = type && 'getFields' in type ? type.getFields()[fieldName]?.args : undefined;
  return args?.some((argument) => argument.name === argumentName && isRequiredArgument(argument)) ?? false;
}

/** No operation stops being valid over these, but an old client may be refused, or may key its cache differently. */
function policyChanges(before: Schema, after: Schema): Change[] {
  const changes: Change[] = [];
  function compare(
    coordinate: string,
    directive: string,
    level: 'safe' | 'dangerous',
    old: unknown,
    now: unknown,
  ): void {
    if (JSON.stringify(old) === JSON.stringify(now)) return;
    changes.push({
      level,
      coordinate,
      message: `What @${directive} says of '${coordinate}' has changed`,
      bump: BUMPS[level],
    });
  }

  for (const type of after.types.values()) {
    const old = before.types.get(type.name);
    if (type.kind !== 'object' || old?.kind !== 'object') continue;
    compare(type.name, 'identity', 'dangerous', old.identity, type.identity);
    for (const field of type.fields) {
      const was = old.fields.find(({ name }) => name === field.name);
      if (!was) continue;
      const coordinate = `${type.name}.${field.name}`;
      compare(coordinate, 'auth', 'dangerous', was.auth, field.auth);
      for (const directive of ['cache', 'invalidates', 'offline'] as const)
        compare(coordinate, directive, 'safe', was[directive], field[directive]);
      for (const change of meaningChanges(before, after, coordinate))
        changes.push({ ...change, bump: BUMPS[change.level] });
    }
  }
  return changes;
}
