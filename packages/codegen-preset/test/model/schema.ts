const PAGE_ARGUMENTS = {
  plain: '',
  edges: '(first: Int!, after: String)',
  nodes: '(first: Int!, after: String)',
  offset: '(limit: Int!, offset: Int!)',
};

/** A shape's mutations: the type that each gives, and its arguments. Each also takes a `text` that no other edit has. */
export function mutationsOf(shape) {
  const key = shape.keyTypes;
  const creation = { board: 'ID', ...(shape.key === 'client' && key) };
  const line = { id: shape.lineKeyType };
  return {
    addRow: { type: 'Row', args: creation },
    addRowNow: { type: 'Row', args: creation, isDirect: true },
    setTitle: { type: 'Row', args: key },
    setTitleNow: { type: 'Row', args: key, isDirect: true },
    setNote: { type: 'Row', args: key },
    removeRow: { type: 'Row', args: key },
    ...(shape.lines && {
      addLine: { type: 'Row', args: key },
      setLine: { type: 'Line', args: line },
      removeLine: { type: 'Line', args: line },
    }),
  };
}

/** Required fields, arguments or variables, by their types. */
export const declare = (types, prefix = '') =>
  Object.entries(types)
    .map(([name, type]) => `${prefix}${name}: ${type}!`)
    .join(' ');

/** A shape's schema. A `name` never changes, so that the checks can tell rows and lines apart without their keys. */
export function schemaOf(shape) {
  const row = shape.failing === 'nulls' ? 'Row' : 'Row!';
  const rows = `rows${PAGE_ARGUMENTS[shape.list]}: ${shape.hasCursors ? 'RowConnection!' : `[${row}]!`}`;
  const cache = shape.ttl ? '@cache(ttl: 86400, tags: ["rows"], staleIfOffline: true)' : '';
  const identity = 'id' in shape.keyTypes ? '' : `@identity(fields: ${JSON.stringify(shape.keyFields)})`;
  const suffix = { entity: '', payload: 'Payload', union: 'Result' }[shape.result];
  const results = (shape.lines ? ['Row', 'Line'] : ['Row']).map(
    (type) =>
      ({
        payload: `type ${type}Payload { item: ${type} userErrors: [Refusal!]! }`,
        union: `union ${type}Result = ${type} | Refusal`,
      })[shape.result] ?? '',
  );
  const mutations = Object.entries(mutationsOf(shape)).map(
    ([field, { type, args, isDirect }]) =>
      `${field}(${declare(args)} text: String!): ${type}${suffix}! ${isDirect ? '' : '@offline'}`,
  );

  return `
    type Query {
      ${shape.nested ? `boards(only: ID): [Board!]! ${cache} board(id: ID!): Board` : rows} ${cache}
      everyRow: [Row!]! ${cache}
      row(${declare(shape.keyTypes)}): Row ${cache}
    }
    type Mutation {
      ${mutations.join('\n')}
      sync(text: String!): Boolean! @offline @invalidates(${shape.ttl ? 'tags: ["rows"]' : 'all: true'})
    }
    type Row ${identity} {
      ${declare(shape.keyTypes)} name: String! title: String! note: String!
      secret: ${shape.failing === 'nulls' ? 'String!' : 'String'}
      ${shape.lines ? 'lines: [Line!]!' : ''}
    }
    ${shape.lines ? `type Line { id: ${shape.lineKeyType}! name: String! text: String! }` : ''}
    ${shape.nested ? `type Board { id: ID! ${rows} }` : ''}
    ${suffix && 'type Refusal { message: String! }'}
    ${results.join('\n')}
    ${
      shape.hasCursors
        ? `type RowConnection { edges: [RowEdge!]! nodes: [${row}]! pageInfo: PageInfo! totalCount: Int! }
           type RowEdge { cursor: String! node: ${row} }
           type PageInfo { endCursor: String hasNextPage: Boolean! }`
        : ''
    }`;
}
