import { BOARDS, PAGE_SIZE } from './shapes.ts';

/** What the server has during one history. Rows and lines are newest first, and their numbers overlap on purpose. */
export class Database {
  rows = [];
  /** Each edit that has taken effect, in order: its `text`, and the name of what it was done to. */
  log = [];
  /** By an edit's text: the `refusal` that it is to get, and the codes of the `hiccups` before its answer. */
  plans = new Map();
  /** By an edit's text: `planned`, or `missing` if what it names was not there. */
  refused = new Map();
  /** The names of the rows and lines that have been removed. */
  removed = new Set();
  /** Someone else's rows, until the history next comes to rest. */
  unannounced = [];
  /** One of those has left the first page, where a refetch does not look. */
  hasBuriedRow = false;
  #shape;
  #counts = new Map();

  constructor(shape, size) {
    this.#shape = shape;
    for (let i = 0; i < size; i++) this.addRow({ board: BOARDS[i % 2], text: `r${i}` }, i % 3 === 1);
  }

  /** A board's rows where each has its own list, and else all of them. */
  listOf(board) {
    return this.#shape.nested ? this.rows.filter((row) => row.board === board) : this.rows;
  }

  findRow(key) {
    return this.rows.find((row) => this.#shape.keyFields.every((field) => row[field] === key[field]));
  }

  addRow({ board, text, id }, fails) {
    const position = this.#next('row');
    const key = {
      id: { id: String(position) },
      int: { id: position },
      slug: { slug: `row-${position}` },
      composite: { number: this.#next(board) },
      client: { id: id ?? `uuid-${text}` },
    }[this.#shape.key];
    const row = { ...key, board, position, name: text, title: text, note: '', lines: [] };
    row.fails = Boolean(fails && this.#shape.failing);
    this.rows.unshift(row);
    if (this.#shape.lines) this.addLine(row, `${text}.line`);
    this.hasBuriedRow ||= this.unannounced.some((other) => this.listOf(other.board).indexOf(other) >= PAGE_SIZE);
    return row;
  }

  addLine(row, text) {
    const id = this.#next('line');
    row.lines.unshift({ id: this.#shape.lineKeyType === 'Int' ? id : String(id), name: text, text });
  }

  remove(list, item) {
    list.splice(list.indexOf(item), 1);
    for (const { name } of [item, ...(item.lines ?? [])]) this.removed.add(name);
  }

  #next(counter) {
    this.#counts.set(counter, (this.#counts.get(counter) ?? 0) + 1);
    return this.#counts.get(counter);
  }
}
