import {
  type ExecutionResult,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  isObjectType,
  GraphQLObjectType as ObjectType,
  type OperationDefinitionNode,
  parse,
} from 'graphql';
import type { Data, Variables } from '../../common/documents.ts';
import { own } from '../../common/keys.ts';
import { valueAt } from '../../common/values.ts';
import { Allowance } from '../core/allowance.ts';
import type { Context } from '../core/context.ts';
import type { DeclaredChange } from '../core/facts.ts';
import { NO_LIMITS } from '../core/limits.ts';
import type { Operation } from '../core/operation.ts';
import { Executor } from '../execution/executor.ts';
import { Programs } from '../execution/programs.ts';
import type { Entities } from './topics.ts';

/** Some fields of an entity as a client would get them, and a link as its key. One that has failed is left out. */
export interface Looked {
  readonly fields: Data | undefined;
  readonly errors: readonly Error[];
}

/** A schema has few fields, but a request chooses among them. */
const MAX_OPERATIONS = 500;

/** Reads entities for the server's own needs, through the schema's resolvers and as the caller. */
export class Lookups {
  readonly #entities: Entities;
  readonly #programs = new Programs();
  readonly #operations = new Map<string, Operation>();

  constructor(entities: Entities) {
    this.#entities = entities;
  }

  /** Reads a mutation's entity through its `@finds` field. */
  async find(
    change: DeclaredChange,
    key: readonly unknown[],
    fields: readonly string[],
    context: Context,
    { schema }: GraphQLResolveInfo,
  ): Promise<Looked> {
    const { entity, finder = '' } = change;
    const paths = this.#entities.meanings.finds?.[finder]?.[entity] ?? [];
    const args = argumentsText(paths.map((path, index) => [path, `$k${index}`]));
    const text = `{ value: ${finder}${args && `(${args})`} { ${this.#selection(schema, change, fields)} } }`;
    const result = await this.#run(schema, text, context, Object.fromEntries(key.map((value, i) => [`k${i}`, value])));
    return this.#looked(schema, entity, fields, result, ['value']);
  }

  /** Reads the entity in what a mutation's resolver has given. `isRefused` is set if that says no. */
  async inResult(
    change: DeclaredChange,
    value: unknown,
    fields: readonly string[],
    context: Context,
    { schema, returnType }: GraphQLResolveInfo,
  ): Promise<Looked & { readonly isRefused: boolean }> {
    const { entity, at, refusal, kind } = change;
    const parts = [
      kind !== 'deletes' && down(schema, returnType, at, ` { ${this.#selection(schema, change, fields)} }`),
      refusal && down(schema, returnType, refusal),
    ];
    const text = `{ ${parts.flatMap((part) => (part ? `value${part}` : [])).join(' ')} }`;
    const result = await this.#run(schema, text, context, {}, { value, type: returnType });
    const isRefused = Boolean(refusal && valueAt(result.data, ['value', ...refusal, 'length']));
    return { ...this.#looked(schema, entity, fields, result, ['value', ...at]), isRefused };
  }

  #selection(schema: GraphQLSchema, { entity, embedded }: DeclaredChange, fields: readonly string[]): string {
    const parts = fields.map((field) => {
      const key = this.#linkKey(schema, entity, field);
      return `${field} ${key ? `{ ${key.join(' ')} }` : (own(embedded, field) ?? '')}`;
    });
    return `__typename ... on ${entity} { __typename ${parts.join(' ')} }`;
  }

  /** The key fields of what a field links to, if it is a link. */
  #linkKey(schema: GraphQLSchema, entity: string, field: string): readonly string[] | undefined {
    const type = getNamedType((schema.getType(entity) as GraphQLObjectType).getFields()[field]?.type);
    if (!type || !('getFields' in type || 'getTypes' in type)) return undefined;
    if (isObjectType(type)) return this.#entities.keyOf(type);
    const [object] = schema.getPossibleTypes(type as never);
    return (object && this.#entities.keyOf(object)) ?? ['id'];
  }

  #looked(
    schema: GraphQLSchema,
    entity: string,
    names: readonly string[],
    { data, errors = [] }: ExecutionResult,
    path: readonly string[],
  ): Looked {
    const found = valueAt(data, path) as Data | null | undefined;
    const causes = errors.map((error) => error.originalError ?? error);
    if (found?.['__typename'] !== entity) return { fields: undefined, errors: causes };
    const failed = new Set(errors.map((error) => error.path?.[path.length]));
    const values = names.flatMap((name) => {
      const key = this.#linkKey(schema, entity, name);
      const keyIn = (link: unknown): unknown =>
        Array.isArray(link) ? link.map(keyIn) : key?.length === 1 && link ? (link as Data)[key[0] as string] : link;
      return (failed.has(name) && found[name] === null) || found[name] === undefined
        ? []
        : [[name, keyIn(found[name])]];
    });
    return { fields: Object.fromEntries(values), errors: causes };
  }

  /** Runs a selection on Query, or on an object whose one field holds a value. The variables are coerced already. */
  #run(
    schema: GraphQLSchema,
    text: string,
    context: Context,
    variables: Variables,
    held?: { readonly value: unknown; readonly type: GraphQLResolveInfo['returnType'] },
  ): Promise<ExecutionResult> {
    const id = `${held?.type}${text}`;
    let operation = this.#operations.get(id);
    if (operation?.schema !== schema) {
      const document = parse(text);
      const node = document.definitions[0] as OperationDefinitionNode;
      const rootType = held && new ObjectType({ name: 'Result', fields: { value: { type: held.type } } });
      operation = { schema, text, document, node, fragments: {}, introspects: false, ...(rootType && { rootType }) };
      if (this.#operations.size >= MAX_OPERATIONS) this.#operations.clear();
      this.#operations.set(id, operation);
    }
    const allowance = new Allowance(NO_LIMITS, { values: 0 });
    const execution = {
      operation,
      context,
      given: variables,
      variables,
      cost: 0,
      allowance,
      progress: { hasEffect: false },
    };
    return new Executor(this.#programs.start(operation, variables), execution, { root: { value: held?.value } }).run();
  }
}

/** The selection that follows some fields down from a type, through whichever members of it have them. */
function down(
  schema: GraphQLSchema,
  from: GraphQLResolveInfo['returnType'],
  path: readonly string[],
  last?: string,
): string {
  const type = getNamedType(from);
  const [name, ...rest] = path;
  if (name === undefined) return last ?? ('serialize' in type ? ' ' : ' { __typename }');
  const members = isObjectType(type) ? [type] : schema.getPossibleTypes(type as never);
  const parts = members.flatMap((member) => {
    const field = member.getFields()[name];
    return field ? `... on ${member.name} { ${name}${down(schema, field.type, rest, last)} }` : [];
  });
  return ` { __typename ${parts.join(' ')} }`;
}

/** Arguments as text, from the path to each value. */
function argumentsText(values: readonly (readonly [path: readonly string[], text: string])[]): string {
  const names = [...new Set(values.map(([[name]]) => name))];
  const parts = names.map((name) => {
    const given = values.filter(([path]) => path[0] === name);
    const inner = given.map(([path, text]) => [path.slice(1), text] as const);
    return `${name}: ${given[0]?.[0].length === 1 ? given[0][1] : `{ ${argumentsText(inner)} }`}`;
  });
  return parts.join(', ');
}
