import { type ArgumentNode, Kind, type ObjectFieldNode, type ValueNode } from 'graphql';
import type { NamedValue, Value } from '../model/values.ts';

/** A value in a document as the model has it. */
export function toValue(node: ValueNode): Value {
  switch (node.kind) {
    case Kind.VARIABLE:
      return { kind: 'variable', name: node.name.value };
    case Kind.LIST:
      return { kind: 'list', items: node.values.map(toValue) };
    case Kind.OBJECT:
      return { kind: 'object', fields: toNamedValues(node.fields) };
    case Kind.NULL:
      return { kind: 'constant', value: null };
    case Kind.INT:
      // A 64-bit scalar's digits stay text, since two of them can round to one number.
      return { kind: 'constant', value: Number.isSafeInteger(Number(node.value)) ? Number(node.value) : node.value };
    case Kind.FLOAT:
      return { kind: 'constant', value: Number(node.value) };
    default:
      return { kind: 'constant', value: node.value };
  }
}

/** Arguments or object fields as the model has them. */
export function toNamedValues(nodes: readonly (ArgumentNode | ObjectFieldNode)[] = []): NamedValue[] {
  return nodes.map(({ name, value }) => ({ name: name.value, value: toValue(value) }));
}
