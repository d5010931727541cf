import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';

const SCALARS = {
  Int: [0, 1, 2, -7],
  Float: [1.5, 2],
  Boolean: [true, false],
  Day: ['2031-04-05'],
  String: ['', 'a"\\\u2028', '1);throw 1;('],
};

/** A random valid operation, and a function that gives random variables for it, some absent or null. */
export function randomOperation(schema, random, kind = random.chance(0.25) ? 'mutation' : 'query') {
  const variables = [];
  const fragments = [];
  let aliases = 0;

  function json(declared, depth = 0) {
    if (!isNonNullType(declared) && (depth > 2 || random.chance(0.2))) return null;
    const type = getNullableType(declared);
    if (isListType(type)) return Array.from({ length: random.below(3) }, () => json(type.ofType, depth + 1));
    if (isEnumType(type)) return random.pick(type.getValues()).name;
    if (!isInputObjectType(type)) return random.pick(SCALARS[type.name]);
    return Object.fromEntries(
      some(Object.values(type.getFields())).map((field) => [field.name, json(field.type, depth + 1)]),
    );
  }

  const some = (inputs) =>
    inputs.filter((input) => (isNonNullType(input.type) && input.defaultValue === undefined) || random.chance(0.6));
  const pairs = (inputs, depth) => some(inputs).map((input) => `${input.name}: ${literal(input.type, depth)}`);

  function literal(declared, depth, constant = false) {
    if (!constant && random.chance(0.4)) {
      const fallback = isLeafType(declared) && random.chance(0.4) ? ` = ${literal(declared, 9, true)}` : '';
      variables.push({ name: `v${variables.length}`, type: declared, fallback });
      return `$${variables.at(-1).name}`;
    }
    if (!isNonNullType(declared) && (depth > 2 ? !isLeafType(declared) : random.chance(0.1))) return 'null';
    const type = getNullableType(declared);
    if (isListType(type)) return `[${Array.from({ length: random.below(3) }, () => literal(type.ofType, depth + 1))}]`;
    if (isInputObjectType(type)) return `{${pairs(Object.values(type.getFields()), depth + 1)}}`;
    return isEnumType(type) ? random.pick(type.getValues()).name : JSON.stringify(random.pick(SCALARS[type.name]));
  }

  const BOOLEAN = schema.getDirective('skip').args[0].type;
  const condition = () =>
    random.chance(0.2) ? ` @${random.pick(['skip', 'include'])}(if: ${literal(BOOLEAN, 0)})` : '';

  function selection(type, depth) {
    const fields =
      'getFields' in type
        ? Object.values(type.getFields()).filter((f) => depth < 3 || isLeafType(getNamedType(f.type)))
        : [];
    if (depth < 4 && random.chance(fields.length > 0 ? 0.2 : 0.8)) {
      const on = random.pick([type, ...(isAbstractType(type) ? schema.getPossibleTypes(type) : type.getInterfaces())]);
      const inner = selections(on, depth + 1);
      if (random.chance(0.5)) return `... on ${on}${condition()} ${inner}`;
      const name = `F${fragments.push(`fragment F${fragments.length + 1} on ${on} ${inner}`)}`;
      return `...${name}${condition()} ${random.chance(0.3) ? `...${name}${condition()}` : ''}`;
    }
    if (fields.length === 0 || random.chance(0.1)) return '__typename';
    const field = random.pick(fields);
    const args = pairs(field.args, 0);
    // Fields without an alias meet others of their name, and merge with them.
    const alias = args.length > 0 || random.chance(0.2) ? `k${aliases++}: ` : '';
    const inner = isLeafType(getNamedType(field.type)) ? '' : selections(getNamedType(field.type), depth + 1);
    return `${alias}${field.name}${args.length > 0 ? `(${args})` : ''}${condition()} ${inner}`;
  }

  const selections = (type, depth) =>
    `{ ${Array.from({ length: 1 + random.below(4) }, () => selection(type, depth)).join(' ')} }`;

  const root = schema.getRootType(kind);
  const [stream] = Object.values(root.getFields());
  const body =
    kind === 'subscription' ? `{ ${stream.name} ${selections(getNamedType(stream.type), 1)} }` : selections(root, 0);
  const head = variables.map(({ name, type, fallback }) => `$${name}: ${type}${fallback}`).join(', ');
  return {
    query: `${kind} ${head && `(${head})`} ${body} ${fragments.join(' ')}`,
    variables: () =>
      Object.fromEntries(
        variables.flatMap(({ name, type }) => (isNonNullType(type) || random.chance(0.7) ? [[name, json(type)]] : [])),
      ),
  };
}
