import { mutationsOf } from './schema.ts';
import { keyOf, rootOf } from './updates.ts';

/** The variables, optimistic data and updater of an edit to a `row` or a `line` that is on screen. */
export function callOf(world, { field, text, board, row, line }) {
  const { shape, generated, habits, temporaryIds } = world;
  if (field === 'sync') return { variables: { text } };

  function temporary(type, isOutermost) {
    const own = habits.ownIds && isOutermost && { Int: -1 - temporaryIds.size, ID: `tmp${temporaryIds.size}` }[type];
    const id = own || (type === 'Int' ? generated.temporaryId('Int') : generated.temporaryId());
    temporaryIds.add(id);
    return id;
  }
  const typed = (__typename, data) => (habits.byField ? { __typename, ...data } : data);
  const selected = (key) => Object.fromEntries(Object.entries(key).map(([name, value]) => [shape.as(name), value]));
  const newLine = (name) => typed('Line', { ...selected({ id: temporary(shape.lineKeyType) }), name, text: name });
  const key = line ? { id: line[shape.as('id')] } : row && keyOf(shape, row);

  function addRow() {
    const made = shape.key === 'client' ? `uuid-${text}` : temporary(shape.keyTypes[shape.madeField], true);
    const item = {
      ...selected({ ...(shape.key === 'composite' && { board }), [shape.madeField]: made }),
      ...{ name: text, title: text, note: '', secret: 'not known yet' },
      ...(shape.lines && { lines: [newLine(`${text}.line`)] }),
    };
    return [{ board, ...(shape.key === 'client' && { id: made }) }, item];
  }
  const change = (fields) => [key, { ...selected(key), ...fields }];
  const [variables, item] = {
    addRow,
    setTitle: () => change({ title: text }),
    setNote: () => change({ note: text }),
    removeRow: change,
    // The server puts it first.
    addLine: () => change({ lines: [...row.lines.map((other) => typed('Line', other)), newLine(text)] }),
    setLine: () => change({ text }),
    removeLine: change,
  }[field.replace('Now', '')]();

  const { type } = mutationsOf(shape)[field];
  const result = {
    entity: typed(type, item),
    payload: typed(`${type}Payload`, { item: typed(type, item), userErrors: [] }),
    union: { __typename: type, ...item },
  }[shape.result];
  return {
    variables: { ...variables, text },
    optimistic: { [rootOf(shape, field)]: result },
    update: { name: field },
    expectedLines: item.lines?.map(({ name }) => name),
  };
}
