import {
  type ASTNode,
  type DefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type TypeNode,
  visit,
} from 'graphql';
import { groupBy } from '../../collections.ts';
import type { ServerField, TypeRef } from '../../model/schema.ts';

/** By the name of an object type, the fields that only the server's own code has. The type itself may be such too. */
export type ServerOnly = ReadonlyMap<string, readonly ServerField[]>;

const MEMBERS = ['fields', 'values', 'types'] as const;

/**
 * Takes what has `@glSkipOnClient` out of a schema, so that no client can ask for it. Whatever needs it goes too: a field
 * of a hidden type, one that must be given such, and a type that is left empty.
 */
export function hideFromClients(definitions: readonly DefinitionNode[]): {
  visible: DefinitionNode[];
  serverOnly: ServerOnly;
} {
  const typeParts = definitions.filter((node) => isTypeDefinitionNode(node) || isTypeExtensionNode(node));
  const hidden = new Set(typeParts.filter(isMarked).map(({ name }) => name.value));
  const isOfHidden = ({ type }: { readonly type: TypeNode }): boolean => hidden.has(nameOf(type));
  const isHiddenInput = (node: InputValueDefinitionNode): boolean => isMarked(node) || isOfHidden(node);
  const isHiddenField = (node: FieldDefinitionNode): boolean =>
    isMarked(node) ||
    isOfHidden(node) ||
    (node.arguments ?? []).some(
      (given) => isHiddenInput(given) && given.type.kind === Kind.NON_NULL_TYPE && !given.defaultValue,
    );

  const withoutHidden = <Node extends DefinitionNode>(definition: Node): Node =>
    visit(definition, {
      FieldDefinition: (node) => (isHiddenField(node) ? null : undefined),
      InputValueDefinition: (node) => (isHiddenInput(node) ? null : undefined),
      EnumValueDefinition: (node) => (isMarked(node) ? null : undefined),
      OperationTypeDefinition: (node) => (isOfHidden(node) ? null : undefined),
      NamedType: (node) => (hidden.has(node.name.value) ? null : undefined),
    });

  for (let known = -1; known < hidden.size; ) {
    known = hidden.size;
    for (const [name, parts] of groupBy(typeParts, (node) => node.name.value)) {
      if (parts.some(hasMembers) && !parts.map(withoutHidden).some(hasMembers)) hidden.add(name);
    }
  }

  const fields = typeParts.flatMap((node) => {
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION) return [];
    const own = (node.fields ?? []).filter((field) => hidden.has(node.name.value) || isHiddenField(field));
    return own.filter((field) => !field.arguments?.length).map((field) => ({ holder: node.name.value, field }));
  });
  const serverOnly = [...groupBy(fields, ({ holder }) => holder)].map(([holder, group]): [string, ServerField[]] => [
    holder,
    group.map(({ field }) => ({
      name: field.name.value,
      type: typeRefOf(field.type),
      description: field.description?.value,
    })),
  ]);
  const isHidden = (node: DefinitionNode): boolean =>
    (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) && hidden.has(node.name.value);
  return { visible: definitions.filter((node) => !isHidden(node)).map(withoutHidden), serverOnly: new Map(serverOnly) };
}

function isMarked(node: ASTNode): boolean {
  return 'directives' in node && (node.directives ?? []).some(({ name }) => name.value === 'glSkipOnClient');
}

function hasMembers(node: DefinitionNode): boolean {
  return MEMBERS.some((key) => (node as Partial<Record<typeof key, readonly unknown[]>>)[key]?.length);
}

function nameOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : nameOf(type.type);
}

function typeRefOf(type: TypeNode, nullable = true): TypeRef {
  if (type.kind === Kind.NON_NULL_TYPE) return typeRefOf(type.type, false);
  if (type.kind === Kind.LIST_TYPE) return { kind: 'list', item: typeRefOf(type.type), nullable };
  return { kind: 'named', name: type.name.value, nullable };
}
