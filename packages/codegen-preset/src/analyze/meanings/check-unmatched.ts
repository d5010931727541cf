import { type GraphQLObjectType, getNamedType, isLeafType } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { Assignment, Change } from '../../model/meanings.ts';
import { isList, keyOf, plain, type Reached, type SchemaField, type Site } from './site.ts';

/** A value that a mutation takes, with the name by which it looks for a field. */
export interface Offered extends Reached {
  readonly name: string;
}

/** What mutations commonly take for their own sake, by the end of its plain name. */
const ORDINARY =
  /(mutationid|requestid|password|passphrase|secret|token|code|otp|captcha|key|version|etag|reason|confirmation)$/;
const AFFIXES = ['new', 'set', 'is', 'has'];

/**
 * Warns of each value of a creation or an update that fills no field, where that is probably a slip: its name is all but
 * that of a field which nothing else fills, or the update is left with nothing to change.
 */
export function checkUnmatched(
  site: Site,
  kind: Change['kind'],
  entity: GraphQLObjectType,
  offered: readonly Offered[],
  assignments: readonly Assignment[],
  report: Report,
): void {
  const key = keyOf(site, entity);
  const filled = new Set(assignments.flatMap(({ field, input }) => (input ? field : [])));
  const used = new Set(assignments.map(({ input }) => String(input?.path)));
  const open = Object.values(entity.getFields()).flatMap((field) => {
    const name = inputNameOf(site, field);
    return name && !filled.has(field.name) && !key.includes(field.name) ? { field, name } : [];
  });
  let isIdle = kind === 'updates' && assignments.every(({ field }) => key.includes(field));

  const unmatched = offered
    .filter(({ path, name }) => !used.has(String(path)) && !filled.has(name) && !ORDINARY.test(plain(name)))
    .map((input) => ({
      input,
      meant: open.find(({ field, name }) => [name, field.name].some((own) => isAlike(input.name, own, entity.name))),
    }));
  isIdle &&= !unmatched.some(({ meant }) => meant);
  for (const { input, meant } of unmatched) {
    if (!meant && !isIdle) continue;
    const { name, path, definition } = input;
    const rename = (to: string): string =>
      `Name it ${to}${path.length > 1 ? `, or give it @mapField(to: ${to})` : ''}.`;
    const fix = !meant
      ? `Name it after the field that it sets, or say in "with" what changes. If only the server knows, remove @${kind}.`
      : isList(meant.field.type) === isList(definition.type)
        ? rename(`"${meant.name}"`)
        : `${entity}.${meant.field.name} is a ${meant.field.type}. Make both lists or neither, or give this another name.`;
    report.warn('unmatchedInput', {
      message: `"${name}" of ${site.field.name} fills no field of ${entity}, so clients do not show it until the server answers.`,
      fix,
      at: [definition.astNode?.name],
    });
    isIdle = false;
  }
}

/** The name of the value that would fill a field, if one can. */
function inputNameOf(site: Site, { name, type, args }: SchemaField): string | undefined {
  if (args.length > 0) return undefined;
  if (isLeafType(getNamedType(type))) return name;
  const [key, ...more] = keyOf(site, type);
  if (!key || more.length > 0) return undefined;
  const suffix = key.charAt(0).toUpperCase() + key.slice(1);
  return isList(type) ? `${name.replace(/ies$/, 'y').replace(/s$/, '')}${suffix}s` : name + suffix;
}

/** Whether two names differ only in case, in a prefix such as `new`, or by one slip of the keys. */
function isAlike(given: string, field: string, entity: string): boolean {
  const [a, b] = [plain(given), plain(field)];
  if ([...AFFIXES, plain(entity), ''].some((affix) => a === affix + b || affix + a === b)) return true;
  let at = 0;
  while (a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  const isSwapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  // Short words that differ in one letter are other words, as `rate` and `date` are.
  const isMistyped = a.length > 4 && x.slice(1) === y.slice(1);
  return b.length > 3 && (x.slice(1) === y || x === y.slice(1) || isSwapped || isMistyped);
}
