import type { Guard } from '../../model/documents.ts';
import { type NamedValue, type Value, variablesIn } from '../../model/values.ts';
import { indexed, list, literal, property } from './code.ts';

/** A value of an operation as an expression. `variables` is the expression that holds the variables. */
export function valueExpression(value: Value, variables: string): string {
  switch (value.kind) {
    case 'constant':
      return literal(value.value);
    case 'variable':
      return indexed(variables, value.name);
    case 'list':
      return list(
        '[',
        value.items.map((item) => valueExpression(item, variables)),
        ']',
      );
    case 'object':
      return objectExpression(value.fields, variables);
  }
}

/** Arguments, or an object's fields, as an expression. */
export function objectExpression(fields: readonly NamedValue[], variables: string): string {
  return list(
    '{',
    fields.map((field) => `${property(field.name)}: ${valueExpression(field.value, variables)}`),
    '}',
  );
}

/** A function from an operation's variables to a field's arguments. */
export function argumentsFunction(fields: readonly NamedValue[]): string {
  const parameter = variablesIn({ kind: 'object', fields }).length > 0 ? 'variables' : '';
  return `(${parameter}) => (${objectExpression(fields, 'variables')})`;
}

/** A guard as a boolean expression. */
export function guardExpression(guard: Guard, variables: string): string {
  const ways = guard.map((way) =>
    way.map(({ variable, is }) => `${indexed(variables, variable)} ${is ? '===' : '!=='} true`).join(' && '),
  );
  return ways.length > 1 ? `(${ways.join(' || ')})` : ways.join('');
}
