import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildSchema,
  type DirectiveNode,
  type GraphQLDirective,
  type GraphQLNamedType,
  isEnumType,
  isRequiredArgument,
  isSpecifiedDirective,
  print,
  valueFromASTUntyped,
} from 'graphql';
import type { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/nearest.ts';
import type { Comparison } from '../model/meanings.ts';
import { PACKAGE_ROOT } from '../package-root.ts';

const DECLARATIONS = buildSchema(readFileSync(join(PACKAGE_ROOT, 'directives.graphql'), 'utf8'));

/** The types that only our directives' arguments have. They are no part of a user's schema. */
export const ARGUMENT_TYPES: ReadonlyMap<string, GraphQLNamedType> = new Map(
  Object.entries(DECLARATIONS.getTypeMap()).filter(([name]) => name.startsWith('Graphloom')),
);

/** The directives that say what a field or a query means. Schemas had their own of these names before Graphloom did. */
export const MEANINGS: readonly string[] = [
  'finds',
  'lists',
  'matches',
  'counts',
  'creates',
  'updates',
  'deletes',
  'synced',
];

/** Graphloom's directives, as `directives.graphql` declares them for editors too. */
export const DIRECTIVES: ReadonlyMap<string, GraphQLDirective> = new Map(
  DECLARATIONS.getDirectives()
    .filter((directive) => !isSpecifiedDirective(directive))
    .map((directive) => [directive.name, directive]),
);

/** The arguments of each of those directives. */
export interface DirectiveArguments {
  cache: { ttl: number; tags?: string[]; staleIfOffline?: boolean };
  invalidates: { tags?: string[]; all?: boolean };
  offline: object;
  identity: { fields: string[] };
  finds: object;
  lists: { parent?: string; orderBy?: string[] };
  matches: { field?: string[]; by?: Comparison };
  counts: { list: string };
  creates: { at?: string; with?: object; refusal?: string };
  updates: { at?: string; with?: object; refusal?: string; conflicts?: 'REFUSE' | 'LAST_WINS' };
  deletes: { type?: string; refusal?: string };
  auth: { requires?: string[] };
  validate: object;
  service: { name: string };
  repository: object;
  mapsTo: { type: string };
  mapField: { to: string };
  internal: object;
  connection: { key?: string; filters?: string[] };
  synced: object;
  glTypeName: { name: string };
}

const SECONDS: Record<string, number> = { '': 1, s: 1, m: 60, h: 3600, d: 86_400 };

/** Reads a use of one of our directives, or reports what is wrong with its arguments. */
export function readArguments(node: DirectiveNode, directive: GraphQLDirective, report: Report): object | undefined {
  const values: Record<string, unknown> = {};
  const before = report.diagnostics.length;
  const names = directive.args.map(({ name }) => name);

  for (const argument of node.arguments ?? []) {
    const name = argument.name.value;
    const type = directive.args.find((candidate) => candidate.name === name)?.type.toString();
    const given = valueFromASTUntyped(argument.value);
    if (type === undefined) {
      report.error('invalidDirectiveArgument', {
        message: `@${node.name.value} has no argument "${name}".`,
        fix: didYouMean(name, names, names.length > 0 ? `It takes: ${names.join(', ')}.` : 'It takes none.'),
        at: [argument],
      });
    } else if (given !== null) {
      // A new name goes into generated code as it is.
      values[name] =
        directive.name === 'glTypeName' && !/^[A-Za-z_]\w*$/.test(String(given)) ? undefined : coerce(given, type);
      if (values[name] !== undefined) continue;
      const expected =
        type === 'Int!'
          ? 'a number of seconds, zero or more'
          : directive.name === 'glTypeName'
            ? 'an identifier'
            : (choicesOf(type)?.join(', ').replace(/^/, 'one of ') ??
              (type === 'GraphloomValues' ? 'an object, as in { done: false }' : `a constant of type ${type}`));
      report.error('invalidDirectiveArgument', {
        message: `"${name}" of @${node.name.value} cannot be ${print(argument.value)}.`,
        fix: `Give ${expected}.`,
        at: [argument.value],
      });
    }
  }
  if (report.diagnostics.length > before) return undefined;

  const missing = directive.args.find((argument) => isRequiredArgument(argument) && !(argument.name in values));
  if (!missing) return values;
  report.error('invalidDirectiveArgument', {
    message: `@${node.name.value} needs the argument "${missing.name}".`,
    fix: `Add ${missing.name}, of type ${missing.type}.`,
    at: [node],
  });
  return undefined;
}

function choicesOf(name: string): string[] | undefined {
  const type = ARGUMENT_TYPES.get(name);
  return isEnumType(type) ? type.getValues().map((value) => value.name) : undefined;
}

/** Looser than GraphQL: enum values count as strings (`requires: ADMIN`), and GraphLink's `"2m"` as seconds. */
function coerce(value: unknown, type: string): unknown {
  if (type === 'GraphloomValues') return typeof value === 'object' && !Array.isArray(value) ? value : undefined;
  if (ARGUMENT_TYPES.has(type)) return choicesOf(type)?.find((choice) => choice === value);
  if (type.startsWith('[')) {
    const items: unknown[] = Array.isArray(value) ? value : [value];
    return items.every((item) => typeof item === 'string') ? items : undefined;
  }
  if (type.startsWith('Int')) {
    const [, amount, unit = ''] = /^(\d+)([smhd]?)$/.exec(String(value)) ?? [];
    return amount === undefined ? undefined : Number(amount) * (SECONDS[unit] ?? 1);
  }
  return typeof value === (type.startsWith('Boolean') ? 'boolean' : 'string') ? value : undefined;
}
