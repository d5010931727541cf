import {
  type ASTVisitor,
  GraphQLList,
  type GraphQLType,
  isInterfaceType,
  isListType,
  isNonNullType,
  isObjectType,
  OverlappingFieldsCanBeMergedRule,
  type ValidationContext,
} from 'graphql';

const views = new WeakMap<GraphQLType, GraphQLType>();

/**
 * The specification's rule, as if every field could be null. The generator lets clients ship fields that differ only
 * in that, so their server must run them. It cannot change an answer.
 */
export function FieldsCanMergeRule(context: ValidationContext): ASTVisitor {
  const schema = context.getSchema();
  const nullableSchema = Object.create(schema, { getType: { value: (name: string) => viewOf(schema.getType(name)) } });
  return OverlappingFieldsCanBeMergedRule(
    Object.create(context, {
      getSchema: { value: () => nullableSchema },
      getParentType: { value: () => viewOf(context.getParentType()) },
    }),
  );
}

function viewOf<Type extends GraphQLType | null | undefined>(type: Type): Type | GraphQLType {
  if (isNonNullType(type)) return viewOf(type.ofType);
  if (isListType(type)) return new GraphQLList(viewOf(type.ofType));
  if (!isObjectType(type) && !isInterfaceType(type)) return type;
  if (!views.has(type)) {
    let fields: object | undefined;
    const getFields = (): object => {
      const entries = (): [string, object][] =>
        Object.values(type.getFields()).map((field) => [field.name, { ...field, type: viewOf(field.type) }]);
      fields ??= Object.setPrototypeOf(Object.fromEntries(entries()), null) as object;
      return fields;
    };
    views.set(type, Object.create(type, { getFields: { value: getFields } }));
  }
  return views.get(type) as GraphQLType;
}
