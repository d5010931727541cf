import type { FieldPlan } from './plan.ts';

/** A place in the response. It is also the `path` of a resolver's `info`. */
export interface Position {
  readonly prev: Position | undefined;
  readonly key: string | number;
  readonly typename: string | undefined;
  readonly container: Record<string | number, unknown>;
  readonly nonNull: boolean;
  /** An error has made it null, so whatever still arrives under it is dropped. */
  nulled: boolean;
}

/** Runs one field in full, and says whether its object is still there. */
export interface FieldRunner {
  field(plan: FieldPlan, source: unknown, out: object, at: Position | undefined): boolean;
}

/** Puts the result for one object at its position. */
export type CompiledObject = (run: FieldRunner, source: unknown, at: Position) => void;

/** For each built-in scalar, when serializing `value` would give it back unchanged. */
const IS_SERIALIZED = new Map([
  ['String', "typeof value === 'string'"],
  ['ID', "typeof value === 'string'"],
  ['Boolean', "typeof value === 'boolean'"],
  ['Int', "typeof value === 'number' && (value | 0) === value"],
  ['Float', 'Number.isFinite(value)'],
]);

/**
 * Compiles the fields of one object to straight-line code. A plain scalar that the model carries is copied in place;
 * anything else takes the general path. Only GraphQL names get into the code, and never a value from the request.
 */
export function compileObject(fields: readonly FieldPlan[]): CompiledObject {
  const statements = fields.map(({ key, parent, definition, type }, index) => {
    const target = `out[${JSON.stringify(key)}]`;
    if (definition.name === '__typename') return `${target} = ${JSON.stringify(parent.name)};`;
    const general = `if (!run.field(fields[${index}], source, out, at)) return;`;
    const check = type.kind === 'leaf' && IS_SERIALIZED.get(type.name);
    if (!check || definition.resolve || definition.args.length > 0) return general;
    return `try { value = model[${JSON.stringify(definition.name)}]; } catch { value = undefined; }
      if (${check}${type.nonNull ? '' : ' || value === null'}) ${target} = value; else ${general}`;
  });
  // Written out, a `__proto__` key would set the prototype.
  const keys = fields.map(({ key }) => (key === '__proto__' ? "['__proto__']: null" : `${JSON.stringify(key)}: null`));
  const body = `'use strict';
    return (run, source, at) => {
      const out = at.container[at.key] = { ${keys.join(', ')} };
      const model = typeof source === 'object' ? source : undefined;
      let value;
      ${statements.join('\n')}
    };`;
  return new Function('fields', body)(fields);
}
