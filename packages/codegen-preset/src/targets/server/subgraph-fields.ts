import { type AbstractType, type Field, namedTypeOf, type ObjectType, type Schema } from '../../model/schema.ts';
import type { Project } from '../typescript/project.ts';
import { declareModel } from './models.ts';

const FIELDS = ['_entities', '_service'];
const TYPES = ['_Entity', '_Service'];

/** Whether the runtime answers this field for a gateway, so that no service has to. */
export function isSubgraphField({ subgraph, roots }: Schema, type: ObjectType, field: Field): boolean {
  return subgraph !== undefined && type.name === roots.query && FIELDS.includes(field.name);
}

/** Whether this is the type of such a field. */
export function isSubgraphType({ subgraph }: Schema, { name }: ObjectType | AbstractType): boolean {
  return subgraph !== undefined && TYPES.includes(name);
}

/** The fields that a service may resolve: all but those that the generator has added for a gateway. */
export function usersFields(schema: Schema, type: ObjectType): readonly Field[] {
  return type.fields.filter(
    (field) => !isSubgraphField(schema, type, field) || schema.subgraph?.declaredFields.includes(field.name),
  );
}

/** Declares and gives the types of the `_service` and `_entities` that a schema has itself, for their resolvers. */
export function declareSubgraphTypes(project: Project): (ObjectType | AbstractType)[] {
  const { schema } = project.model;
  const query = project.type(schema.roots.query);
  if (query.kind !== 'object') return [];
  const returned = new Set(usersFields(schema, query).map((field) => project.type(namedTypeOf(field.type))));
  const types = [...returned]
    .filter((type) => type.kind === 'object' || type.kind === 'abstract')
    .filter((type) => isSubgraphType(schema, type));
  for (const type of types) project.names.claimType(type);
  for (const type of types) declareModel(project, type);
  return types;
}
