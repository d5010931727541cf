import type { Attributes } from '@opentelemetry/api';
import { type GraphQLResolveInfo, responsePathAsArray, TokenKind } from 'graphql';
import type { Operation } from '../core/operation.ts';

const LITERALS: readonly string[] = [TokenKind.STRING, TokenKind.BLOCK_STRING, TokenKind.INT, TokenKind.FLOAT];
const MAX_DOCUMENT_LENGTH = 4096;

const operationAttributes = new WeakMap<Operation, Attributes>();

/** As OpenTelemetry's semantic conventions for GraphQL name them. */
export function attributesOf(operation: Operation): Attributes {
  const attributes = operationAttributes.get(operation) ?? {
    'graphql.operation.type': operation.node.operation,
    'graphql.operation.name': operation.node.name?.value,
    'graphql.document': sanitizedText(operation),
  };
  operationAttributes.set(operation, attributes);
  return attributes;
}

/** As its instrumentation of graphql-js names them. A batch has no one path. */
export function attributesOfField(info: GraphQLResolveInfo, batchSize: number | undefined): Attributes {
  return {
    'graphql.field.name': info.fieldName,
    'graphql.field.type': String(info.returnType),
    'graphql.parent.name': info.parentType.name,
    ...(batchSize === undefined
      ? { 'graphql.field.path': responsePathAsArray(info.path).join('.') }
      : { 'gql.loaderBatchSize': batchSize }),
  };
}

/** The start of an operation's text, without its comments and with `?` for each string and number. */
function sanitizedText({ document }: Operation): string {
  let text = '';
  for (
    let token = document.loc?.startToken.next;
    token?.next && text.length < MAX_DOCUMENT_LENGTH;
    token = token.next
  ) {
    if (token.kind === TokenKind.COMMENT) continue;
    const gap = text !== '' && token.start > (token.prev?.end ?? 0) ? ' ' : '';
    text += gap + (LITERALS.includes(token.kind) ? '?' : (token.value ?? token.kind));
  }
  return text.slice(0, MAX_DOCUMENT_LENGTH);
}
