/** The fields that key a row, with their types. The server makes the last one, unless the kind is `client`. */
const KEYS = {
  id: { id: 'ID' },
  int: { id: 'Int' },
  slug: { slug: 'String' },
  composite: { board: 'ID', number: 'Int' },
  client: { id: 'ID' },
};

/** How many rows a page has. */
export const PAGE_SIZE = 3;

/** Every row is on one of these. */
export const BOARDS = ['1', '2'];

/**
 * A project, from traits that do not depend on each other.
 *
 * - `key`: one of `KEYS`.
 * - `result`: a mutation gives the `entity`, a `payload` with `userErrors`, or a `union` with a refusal.
 * - `list`: `plain`, a cursor connection of `edges` or of `nodes`, or by `offset`.
 * - `failing`: on some rows a nullable field is `FORBIDDEN` or `INTERNAL`, or a non-null one `nulls` its row.
 * - `aliases`: keys and mutation fields are selected under other names.
 * - `nested`: each board has its own list, inside a list of boards.
 * - `lines`: a row has lines, which are created inside its mutations' results.
 * - `twin`: a second screen shares the list's connection key and selects other fields, by `nodes` if there are any.
 * - `ttl`: the root fields have `@cache` and a tag. Without it they are kept until everything is invalidated.
 * - `masking`: the generator's `fragmentMasking`.
 */
function shape(key, result, list, failing, ...flags) {
  const keyFields = Object.keys(KEYS[key]);
  const has = Object.fromEntries(flags.map((flag) => [flag, true]));
  return {
    name: [`${key} key`, result, list, ...(failing ? [`failing ${failing}`] : []), ...flags].join(', '),
    key,
    result,
    list,
    failing,
    ...has,
    keyFields,
    keyTypes: KEYS[key],
    madeField: keyFields.at(-1),
    lineKeyType: key === 'int' ? 'Int' : 'ID',
    hasCursors: list === 'edges' || list === 'nodes',
    /** The response key of a key field. */
    as: (field) => (has.aliases ? `${field}Ref` : field),
  };
}

/** Each kind of key meets each kind of result, and each kind of list meets each kind of failure. */
export const SHAPES = [
  shape('id', 'entity', 'plain', undefined, 'lines'),
  shape('id', 'payload', 'edges', 'FORBIDDEN', 'masking', 'ttl'),
  shape('id', 'union', 'offset', 'INTERNAL', 'aliases', 'nested'),
  shape('int', 'entity', 'nodes', 'INTERNAL', 'lines', 'ttl'),
  shape('int', 'payload', 'offset', undefined, 'aliases', 'masking', 'ttl'),
  shape('int', 'union', 'plain', 'nulls', 'nested'),
  shape('slug', 'entity', 'offset', 'FORBIDDEN', 'lines'),
  shape('slug', 'payload', 'nodes', 'nulls', 'nested', 'masking', 'ttl'),
  shape('slug', 'union', 'edges', undefined, 'aliases', 'lines', 'twin'),
  shape('composite', 'entity', 'edges', 'nulls', 'aliases', 'ttl'),
  shape('composite', 'payload', 'plain', 'INTERNAL', 'lines', 'masking', 'twin'),
  shape('composite', 'union', 'nodes', undefined, 'nested', 'ttl'),
  shape('client', 'entity', 'edges', 'INTERNAL', 'nested', 'masking'),
  shape('client', 'payload', 'offset', 'nulls', 'lines', 'ttl'),
  shape('client', 'union', 'plain', 'FORBIDDEN', 'aliases', 'ttl'),
  shape('id', 'payload', 'nodes', 'FORBIDDEN', 'aliases', 'lines', 'twin', 'ttl'),
];
