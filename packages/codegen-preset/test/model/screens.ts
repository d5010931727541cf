import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { fieldsOf } from './documents.ts';

/** The fields of a row that a screen shows, with its keys under their response keys. */
export function rowOn(shape, screen, row, source = shape.as) {
  const keyed = (object, fields) => Object.fromEntries(fields.map((field) => [shape.as(field), object[source(field)]]));
  const shown = keyed(row, shape.keyFields);
  for (const field of fieldsOf(shape, screen)) shown[field] = row[field];
  shown.lines &&= shown.lines.map((line) => ({ ...keyed(line, ['id']), name: line.name, text: line.text }));
  return shown;
}

/** What a screen's last result shows, as lists of `rows`: one for each board, or else one. Nothing without data. */
export function listsOn({ shape, generated }, { name, last }) {
  const data = last?.data;
  if (!data) return undefined;
  const { useFragment: unmask = (_fragment, row) => row } = shape.masking ? generated : {};
  const read = (row) => row && rowOn(shape, name, { ...row, ...unmask(generated[`${name}RowFragmentDoc`], row) });

  function listIn({ id: board, rows }) {
    if (!shape.hasCursors) return { board, rows: rows.map(read) };
    const nodes = rows.nodes ?? rows.edges.map(({ node }) => node);
    return { board, rows: nodes.map(read), pageInfo: rows.pageInfo, totalCount: rows.totalCount };
  }
  function lists() {
    if (name === 'Detail') return [{ rows: data.row ? [read(data.row)] : [] }];
    if (name === 'Notes') return [{ rows: data.everyRow.map(read) }];
    return (data.boards ?? [data]).map(listIn);
  }
  return shape.masking ? inComponent(lists) : lists();
}

/** The mobile client's `useFragment` is a hook. */
function inComponent(render) {
  let result;
  function Screen() {
    result = render();
    return null;
  }
  renderToStaticMarkup(createElement(Screen));
  return result;
}
