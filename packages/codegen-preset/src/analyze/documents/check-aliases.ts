import { Kind } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { forEachSelection } from './selections.ts';

/** No alias takes `__typename`, which the cache relies on, and nothing is named `__proto__`, which objects cannot hold. */
export function checkAliases(definitions: readonly NamedDefinition[], report: Report): void {
  for (const definition of definitions) {
    const variables = (definition.variableDefinitions ?? []).map(({ variable }) => variable.name);
    const names = variables.filter(({ value }) => value === '__proto__');
    forEachSelection(definition.selectionSet, (node) => {
      if (node.kind !== Kind.FIELD || !node.alias || node.alias.value === node.name.value) return;
      if (node.alias.value === '__typename' || node.alias.value === '__proto__') names.push(node.alias);
    });
    for (const name of names) {
      report.error('reservedName', { message: `"${name.value}" is reserved.`, fix: 'Use another name.', at: [name] });
    }
  }
}
