import type { DirectiveNode, GraphQLSchema } from 'graphql';

/** A directive that another client library acts on, and takes out before it sends an operation. */
export interface LibraryDirective {
  readonly library: string;
  /** What does its job here. */
  readonly instead: string;
  /** What it stands on is not the server's to answer, so that goes too. */
  readonly isLocal: boolean;
}

type Row = readonly [names: string, instead: string];

/** A server may have its own directive of these names. */
const COMMON_NAMES = 'export rest type required catch inline alias module match'.split(' ');
const LOCAL = ['client', 'rest'];

const ROWS: Readonly<Record<string, readonly Row[]>> = {
  'Apollo Client': [
    ['client export', "keep local state in your app's own store, and pass it as variables"],
    ['rest type', 'call the REST API yourself, or from a resolver'],
    ['nonreactive', 'a masked fragment already renders only its own component'],
    ['unmask', 'set fragmentMasking: false'],
  ],
  Relay: [
    ['required', 'check the field for null, which its type now allows'],
    ['catch throwOnFieldError', "read the result's error, which has each field's path"],
    ['appendEdge prependEdge appendNode prependNode', 'use @creates and @lists in the schema, or addToConnection'],
    ['deleteEdge deleteRecord', 'use @deletes in the schema, or removeFromConnection and evict'],
    ['refetchable stream_connection', 'use usePaginationFragment, with a query of your own for later pages'],
    ['inline relay', 'read it with useFragment or cache.readFragment, or set fragmentMasking: false'],
    ['alias dangerously_unaliased_fixme', 'narrow by __typename'],
    ['updatable assignable', 'write with cache.writeQuery or cache.writeFragment'],
    ['module match', 'load the component yourself, by __typename'],
    ['preloadable raw_response_type relay_test_operation no_inline waterfall', 'nothing is needed in its place'],
  ],
  urql: [
    ['populate', 'select the fields, or spread ..._all_fields'],
    [
      '_optional _required _relayPagination _simplePagination',
      'use @connection to page; a field is as nullable as the schema says',
    ],
  ],
  'gql.tada': [['_unmask', 'set fragmentMasking: false']],
};

const KNOWN: ReadonlyMap<string, LibraryDirective> = new Map(
  Object.entries(ROWS).flatMap(([library, rows]) =>
    rows.flatMap(([names, instead]) =>
      names.split(' ').map((name) => [name, { library, instead, isLocal: LOCAL.includes(name) }] as const),
    ),
  ),
);

/** Relay's store gives every object this field. */
export const RELAY_ID: LibraryDirective = { library: 'Relay', instead: "use the object's own key", isLocal: true };

/** Whose a directive is, if it is a client library's. Projects declare those in the schema too, to quiet their tools. */
export function libraryDirective(
  { name, arguments: given = [] }: DirectiveNode,
  schema: GraphQLSchema,
): LibraryDirective | undefined {
  const has = (argument: string): boolean => given.some((node) => node.name.value === argument);
  const isDeclared = schema.getDirective(name.value) !== undefined;
  // urql acts on its own wherever the schema lets them through.
  const mayBeOwn = COMMON_NAMES.includes(name.value) || KNOWN.get(name.value)?.library === 'urql';
  if (isDeclared && name.value === 'client' && given.length > 0 && !has('always')) return undefined;
  return isDeclared && mayBeOwn && !(name.value === 'required' && has('action')) ? undefined : KNOWN.get(name.value);
}
