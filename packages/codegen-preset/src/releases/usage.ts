import {
  type DocumentNode,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isEnumType,
  isInputObjectType,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';

/**
 * The coordinates that an operation relies on: `Type`, `Type.field`, `Type.field.argument` and `Enum.VALUE`. A variable
 * can hold anything that its type allows, so it relies on every input field and enum value that the type reaches.
 */
export function coordinatesUsedBy(document: DocumentNode, schema: GraphQLSchema): Set<string> {
  const used = new Set<string>();
  const reached = new Set<GraphQLType>();
  const types = new TypeInfo(schema);

  function addWhole(declared: GraphQLType | null | undefined): void {
    const type = getNamedType(declared);
    if (!type || reached.has(type)) return;
    reached.add(type);
    used.add(type.name);
    if (isEnumType(type)) for (const { name } of type.getValues()) used.add(`${type}.${name}`);
    for (const field of isInputObjectType(type) ? Object.values(type.getFields()) : []) {
      used.add(`${type}.${field.name}`);
      addWhole(field.type);
    }
  }

  const field = (): string => `${types.getParentType()}.${types.getFieldDef()?.name}`;
  const visitor = visitWithTypeInfo(types, {
    VariableDefinition: () => addWhole(types.getInputType()),
    NamedType: ({ name }) => void used.add(name.value),
    Field: () => void used.add(field()).add(String(getNamedType(types.getType()))),
    Argument: ({ name }) => void used.add(`${types.getDirective() ?? field()}.${name.value}`),
    Directive: ({ name }) => void used.add(`@${name.value}`),
    ObjectValue: () => void used.add(String(getNamedType(types.getInputType()))),
    ObjectField: ({ name }) => void used.add(`${getNamedType(types.getParentInputType())}.${name.value}`),
    EnumValue: ({ value }) => void used.add(`${getNamedType(types.getInputType())}.${value}`),
  });
  visit(document, visitor);
  return used;
}
