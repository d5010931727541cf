import { mutationsOf } from './schema.ts';
import { BOARDS } from './shapes.ts';

/** The code of the error that a shape's failing field has. */
export const failureCodeOf = (shape) => (shape.failing === 'nulls' ? 'FORBIDDEN' : shape.failing);

/** A shape's service, over whichever database `current` gives. */
export function resolversOf(shape, ApiError, current) {
  function rows(board, { first, after, limit, offset }) {
    const all = current().listOf(board?.id);
    if (shape.list === 'plain') return all;
    if (shape.list === 'offset') return all.slice(offset, offset + limit);
    const rest = after ? all.filter(({ position }) => position < Number(after)) : all;
    const nodes = rest.slice(0, first);
    const edges = nodes.map((node) => ({ cursor: String(node.position), node }));
    const pageInfo = { endCursor: edges.at(-1)?.cursor ?? null, hasNextPage: rest.length > first };
    return { nodes, edges, pageInfo, totalCount: all.length };
  }

  function secret({ fails, name }) {
    if (fails) throw new ApiError(failureCodeOf(shape), 'This field has failed.');
    return `secret of ${name}`;
  }

  const effects = {
    addRow: (db, args) => db.addRow(args, db.plans.get(args.text).fails),
    setTitle: (_db, { text }, row) => Object.assign(row, { title: text }),
    setNote: (_db, { text }, row) => Object.assign(row, { note: text }),
    removeRow: (db, _args, row) => db.remove(db.rows, row),
    addLine: (db, { text }, row) => db.addLine(row, text),
    setLine: (_db, { text }, line) => Object.assign(line, { text }),
    removeLine: (db, _args, line) => db.remove(db.rows.find(({ lines }) => lines.includes(line)).lines, line),
  };

  function refuse(how, code) {
    const refusal = { __typename: 'Refusal', message: 'Refused.' };
    if (how === 'error' || shape.result === 'entity') throw new ApiError(code, refusal.message);
    return shape.result === 'union' ? refusal : { item: null, userErrors: [refusal] };
  }

  const mutation = (kind, type) => (_parent, args) => {
    const db = current();
    const { text } = args;
    const { refusal, hiccups } = db.plans.get(text);
    if (hiccups.length > 0) throw new ApiError(hiccups.shift(), 'Try again.');
    const target =
      type === 'Line' ? db.rows.flatMap(({ lines }) => lines).find(({ id }) => id === args.id) : db.findRow(args);
    const isMissing = !target && kind !== 'addRow';
    if (isMissing || refusal) {
      db.refused.set(text, isMissing ? 'missing' : 'planned');
      return refuse(refusal, isMissing ? 'NOT_FOUND' : 'BAD_REQUEST');
    }
    const result = { ...(effects[kind](db, args, target) ?? target), __typename: type };
    db.log.push({ text, target: target?.name, lines: result.lines?.map(({ name }) => name) });
    return shape.result === 'payload' ? { item: result, userErrors: [] } : result;
  };

  const boards = {
    boards: (_parent, { only }) => (only ? [only] : BOARDS).map((id) => ({ id })),
    board: (_parent, { id }) => ({ id }),
  };
  return {
    Query: {
      ...(shape.nested ? boards : { rows }),
      everyRow: () => current().rows,
      row: (_parent, key) => current().findRow(key) ?? null,
    },
    ...(shape.nested && { Board: { rows } }),
    Row: { secret },
    Mutation: {
      ...Object.fromEntries(
        Object.entries(mutationsOf(shape)).map(([field, { type }]) => [
          field,
          mutation(field.replace('Now', ''), type),
        ]),
      ),
      sync: (_parent, { text }) => current().log.push({ text }) > 0,
    },
  };
}
