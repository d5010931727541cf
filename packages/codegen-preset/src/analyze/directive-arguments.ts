import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildSchema,
  type DirectiveNode,
  type GraphQLDirective,
  isRequiredArgument,
  isSpecifiedDirective,
  print,
  valueFromASTUntyped,
} from 'graphql';
import type { Report } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/nearest.ts';
import { PACKAGE_ROOT } from '../package-root.ts';

/** Graphloom's directives, as `directives.graphql` declares them for editors too. */
export const DIRECTIVES: ReadonlyMap<string, GraphQLDirective> = new Map(
  buildSchema(readFileSync(join(PACKAGE_ROOT, 'directives.graphql'), 'utf8'))
    .getDirectives()
    .filter((directive) => !isSpecifiedDirective(directive))
    .map((directive) => [directive.name, directive]),
);

/** The arguments of each of those directives. */
export interface DirectiveArguments {
  cache: { ttl: number; tags?: string[]; staleIfOffline?: boolean };
  invalidates: { tags?: string[]; all?: boolean };
  offline: object;
  identity: { fields: string[] };
  auth: { requires?: string[] };
  validate: object;
  service: { name: string };
  repository: object;
  mapsTo: { type: string };
  mapField: { to: string };
  internal: object;
  connection: { key?: string; filters?: string[] };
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
            : `a constant of type ${type}`;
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

/** Looser than GraphQL: enum values count as strings (`requires: ADMIN`), and GraphLink's `"2m"` as seconds. */
function coerce(value: unknown, type: string): unknown {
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
