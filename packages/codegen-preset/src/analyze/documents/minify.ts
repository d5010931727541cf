import {
  type ArgumentNode,
  type DirectiveNode,
  Kind,
  type ObjectFieldNode,
  type SelectionNode,
  type SelectionSetNode,
  type TypeNode,
  type ValueNode,
  type VariableDefinitionNode,
} from 'graphql';
import type { NamedDefinition } from './name-definitions.ts';

/**
 * A definition's shortest text. Persisted ids are hashes of it, so it is printed here and not by graphql-js: a new
 * release of that must not change an id. Block strings become plain ones, which have no line ends to vary.
 */
export function minify(node: NamedDefinition): string {
  const head =
    node.kind === Kind.FRAGMENT_DEFINITION
      ? `fragment ${node.name.value} on ${node.typeCondition.name.value}`
      : `${node.operation} ${node.name.value}${wrap('(', node.variableDefinitions?.map(variable), ')')}`;
  return head + directives(node.directives) + selections(node.selectionSet);
}

function wrap(open: string, parts: readonly string[] | undefined, close: string): string {
  return parts?.length ? open + join(parts) + close : '';
}

/** Puts a space only where two tokens would run together. */
function join(parts: readonly string[]): string {
  return parts.reduce(
    (text, part, i) => text + (/[\w"]/.test(parts[i - 1]?.at(-1) ?? '') && /^[\w".-]/.test(part) ? ` ${part}` : part),
    '',
  );
}

function variable(node: VariableDefinitionNode): string {
  const fallback = node.defaultValue ? `=${value(node.defaultValue)}` : '';
  return `$${node.variable.name.value}:${type(node.type)}${fallback}${directives(node.directives)}`;
}

function type(node: TypeNode): string {
  if (node.kind === Kind.NAMED_TYPE) return node.name.value;
  return node.kind === Kind.LIST_TYPE ? `[${type(node.type)}]` : `${type(node.type)}!`;
}

function selections(set: SelectionSetNode | undefined): string {
  return wrap('{', set?.selections.map(selection), '}');
}

function selection(node: SelectionNode): string {
  if (node.kind === Kind.FRAGMENT_SPREAD) return `...${node.name.value}${directives(node.directives)}`;
  const head =
    node.kind === Kind.FIELD
      ? `${node.alias ? `${node.alias.value}:` : ''}${node.name.value}${wrap('(', node.arguments?.map(pair), ')')}`
      : `...${node.typeCondition ? `on ${node.typeCondition.name.value}` : ''}`;
  return head + directives(node.directives) + selections(node.selectionSet);
}

function directives(nodes: readonly DirectiveNode[] = []): string {
  if (nodes.length === 0) return '';
  return nodes.map((node) => `@${node.name.value}${wrap('(', node.arguments?.map(pair), ')')}`).join('');
}

function pair(node: ArgumentNode | ObjectFieldNode): string {
  return `${node.name.value}:${value(node.value)}`;
}

function value(node: ValueNode): string {
  switch (node.kind) {
    case Kind.VARIABLE:
      return `$${node.name.value}`;
    case Kind.STRING:
      return JSON.stringify(node.value);
    case Kind.LIST:
      return `[${join(node.values.map(value))}]`;
    case Kind.OBJECT:
      return `{${join(node.fields.map(pair))}}`;
    case Kind.NULL:
      return 'null';
    default:
      return String(node.value);
  }
}
