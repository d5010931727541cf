import { lookup } from '../../collections.ts';
import { type AbstractType, type Field, namedTypeOf, type ObjectType, type Schema } from '../../model/schema.ts';

/** Objects inside objects, counting the selected one. */
const MAX_DEPTH = 4;
/** Fields in all. The selected object's own scalars are taken even past this. */
const MAX_FIELDS = 120;
/** Fields, each times the default page sizes above it. With a page of 100 on top, that is half a server's default limit. */
const MAX_COST = 5000;
const MAX_ALIASES = 50;
const PAGE_SIZES = ['first', 'last', 'limit'];

type Composite = ObjectType | AbstractType;

/** The selection on an object, or on one member of an interface or union. */
interface Node {
  readonly type: Composite;
  /** What leads here. A member has none. */
  readonly field?: Field;
  /** The types on the way, which it must not come back to. */
  readonly above: readonly string[];
  readonly depth: number;
  readonly weight: number;
  /** What it could select. */
  readonly fields: readonly Field[];
  readonly children: Node[];
}

/**
 * The minified selections for "all the fields" of a type: every one that needs no argument and is neither deprecated nor
 * `@internal`. Objects are taken breadth first, each with all its scalars or not at all, until the budget is spent.
 */
export function automaticSelection(schema: Schema, typeName: string, except: readonly string[] = []): string {
  const typeOf = (field: Field): ReturnType<typeof schema.types.get> => schema.types.get(namedTypeOf(field.type));
  const compositeOf = (field: Field): Composite | undefined => {
    const type = typeOf(field);
    return type?.kind === 'object' || type?.kind === 'abstract' ? type : undefined;
  };
  const leavesOf = (node: Node): Field[] => node.fields.filter((field) => !compositeOf(field));
  const selectable = (type: Composite, taken: readonly string[]): Field[] =>
    type.fields.filter(
      (field) =>
        !(
          field.internal ||
          field.deprecation !== undefined ||
          compositeOf(field)?.internal ||
          taken.includes(field.name)
        ) && field.args.every((argument) => argument.type.nullable || argument.defaultValue),
    );

  function membersOf(parent: Node): Node[] {
    if (parent.type.kind !== 'abstract') return [];
    const taken = [...parent.type.fields.map(({ name }) => name), ...(parent.depth === 1 ? except : [])];
    return parent.type.possibleTypes.flatMap((name) => {
      const type = lookup(schema.types, name) as ObjectType;
      if (type.internal) return [];
      // A member that is already above gives its scalars, so that every case is covered, but leads no further.
      const fields = selectable(type, taken).filter((field) => !parent.above.includes(name) || !compositeOf(field));
      return { type, fields, above: [...parent.above, name], depth: parent.depth, weight: parent.weight, children: [] };
    });
  }

  function objectsOf(parent: Node): Node[] {
    return parent.fields.flatMap((field) => {
      const type = compositeOf(field);
      if (!type || parent.depth >= MAX_DEPTH || parent.above.includes(type.name)) return [];
      const sizes = field.args.map(
        ({ name, defaultValue: size }) =>
          (PAGE_SIZES.includes(name) && size?.kind === 'constant' && Number(size.value)) || 1,
      );
      const weight = parent.weight * Math.max(1, ...sizes);
      return {
        type,
        field,
        fields: selectable(type, []),
        above: [...parent.above, type.name],
        depth: parent.depth + 1,
        weight,
        children: [],
      };
    });
  }

  const type = lookup(schema.types, typeName) as Composite;
  const root: Node = { type, fields: selectable(type, except), above: [typeName], depth: 1, weight: 1, children: [] };
  let size = leavesOf(root).length;
  let cost = size;
  const queue = [root];

  function take(parent: Node, child: Node): boolean {
    const added = leavesOf(child).length + 1;
    if (size + added > MAX_FIELDS || cost + added * child.weight > MAX_COST) return false;
    size += added;
    cost += added * child.weight;
    parent.children.push(child);
    queue.push(child);
    return true;
  }

  function takeMembers(parent: Node): void {
    for (const member of membersOf(parent).filter((candidate) => !take(parent, candidate))) {
      take(parent, {
        ...member,
        fields: member.fields.filter(({ name }) => (member.type as ObjectType).identity.includes(name)),
      });
    }
  }

  takeMembers(root);
  for (const parent of queue) for (const child of objectsOf(parent)) if (take(parent, child)) takeMembers(child);

  let aliases = 0;

  /** Members share one response object, so a name that means two things there needs an alias for the second. */
  function print(node: Node, meanings = new Map<string, string>()): string[] {
    const objects = node.children.flatMap((child) => {
      const inner = child.field && print(child);
      return inner?.length ? [[child.field as Field, `{${inner.join(' ')}}`] as const] : [];
    });
    const own = [...leavesOf(node).map((field) => [field, ''] as const), ...objects].flatMap(([field, inner]) => {
      const meaning = JSON.stringify([field.type, inner]);
      if ((meanings.get(field.name) ?? meaning) === meaning) {
        meanings.set(field.name, meaning);
        return field.name + inner;
      }
      return aliases++ < MAX_ALIASES ? `${field.name}_on_${node.type.name}:${field.name}${inner}` : [];
    });
    const members = node.children.flatMap((child) => {
      const inner = child.field ? [] : print(child, meanings);
      return inner.length > 0 ? `...on ${child.type.name}{${inner.join(' ')}}` : [];
    });
    return [...(node.type.kind === 'abstract' ? ['__typename'] : []), ...own, ...members];
  }

  return print(root).join(' ') || '__typename';
}
