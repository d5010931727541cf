import { declare, mutationsOf } from './schema.ts';
import { PAGE_SIZE } from './shapes.ts';

/** What each screen selects of a row, beside its key. */
export function fieldsOf(shape, screen) {
  const lines = shape.lines ? ['lines'] : [];
  return {
    List: ['name', 'title', 'secret'],
    Twin: ['name', 'note'],
    Notes: ['name', 'note', ...lines],
    Detail: ['name', 'title', 'note', 'secret', ...lines],
  }[screen];
}

/** The name of a mutation field's operation. */
export const operationOf = (field) => field[0].toUpperCase() + field.slice(1);

const pass = (types) =>
  Object.keys(types)
    .map((name) => `${name}: $${name}`)
    .join(' ');

/** A shape's operations. */
export function documentsOf(shape) {
  const keyed = (field) => (shape.aliases ? `${shape.as(field)}: ${field}` : field);
  const key = shape.keyFields.map(keyed).join(' ');
  const select = (fields) => fields.join(' ').replace('lines', `lines { ${keyed('id')} name text }`);
  const row = (screen) => `{ ${key} ...${screen}Row }`;
  const screens = ['List', 'Notes', 'Detail', ...(shape.twin ? ['Twin'] : [])];

  const pageVariable = shape.hasCursors ? '$after: String' : shape.list === 'offset' ? '$offset: Int! = 0' : '';
  function rows(screen) {
    const connection = '@connection(key: "rows")';
    if (shape.list === 'plain') return `rows ${connection} ${row(screen)}`;
    if (shape.list === 'offset') return `rows(limit: ${PAGE_SIZE}, offset: $offset) ${connection} ${row(screen)}`;
    const items =
      shape.list === 'edges' && screen === 'List' ? `edges { cursor node ${row(screen)} }` : `nodes ${row(screen)}`;
    return `rows(first: ${PAGE_SIZE}, after: $after) ${connection} {
      ${items} pageInfo { endCursor hasNextPage } totalCount
    }`;
  }
  const list = (screen) =>
    shape.nested
      ? `query ${screen}($only: ID ${pageVariable}) { boards(only: $only) { id ${rows(screen)} } }`
      : `query ${screen}${pageVariable && `(${pageVariable})`} { ${rows(screen)} }`;

  const created = `${key} ${select(fieldsOf(shape, 'Detail'))}`;
  const selections = {
    addRow: created,
    setTitle: `${key} title`,
    setNote: `${key} note`,
    removeRow: key,
    addLine: `${key} ${select(['lines'])}`,
    setLine: `${keyed('id')} text`,
    removeLine: keyed('id'),
  };
  const mutations = Object.entries(mutationsOf(shape)).map(([field, { type, args }]) => {
    const own = selections[field.replace('Now', '')];
    const result = {
      entity: own,
      payload: `item { ${own} } userErrors { message }`,
      union: `... on ${type} { ${own} } ... on Refusal { message }`,
    }[shape.result];
    const all = { ...args, text: 'String' };
    return `mutation ${operationOf(field)}(${declare(all, '$')}) {
      ${shape.aliases ? 'result:' : ''} ${field}(${pass(all)}) { ${result} }
    }`;
  });

  return [
    list('List'),
    shape.twin && list('Twin'),
    shape.nested && `query BoardPage($only: ID! ${pageVariable}) { board(id: $only) { id ${rows('List')} } }`,
    `query Notes { everyRow @connection(key: "everyRow") ${row('Notes')} }`,
    `query Detail(${declare(shape.keyTypes, '$')}) { row(${pass(shape.keyTypes)}) ${row('Detail')} }`,
    ...screens.map((screen) => `fragment ${screen}Row on Row { ${select(fieldsOf(shape, screen))} }`),
    ...mutations,
    'mutation Sync($text: String!) { sync(text: $text) }',
  ]
    .filter(Boolean)
    .join('\n');
}
