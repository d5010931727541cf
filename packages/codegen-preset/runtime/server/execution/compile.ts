import { isSpecifiedScalarType } from 'graphql';
import { toError } from './outcomes.ts';
import type { CompiledObject, FieldPlan } from './plan.ts';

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
    if (definition.name === '__typename') {
      return `${target} = ${JSON.stringify(parent.name)}; length += ${parent.name.length};`;
    }
    const general = `if (!run.field(fields[${index}], source, out, at)) return 0;`;
    const check = type.kind === 'leaf' && isSpecifiedScalarType(type.type) && IS_SERIALIZED.get(type.type.name);
    if (!check || definition.resolve || definition.args.length > 0) return general;
    // A plugin may give the field a resolver at any time.
    return `if (model === undefined || definitions[${index}].resolve !== undefined) { ${general} } else {
      try { value = model[${JSON.stringify(definition.name)}]; } catch (thrown) { value = toError(thrown); }
      if (${check}) { ${target} = value; ${check.includes('string') ? 'length += value.length;' : ''} }
      else if (${type.nonNull ? '' : 'value !== null && '}!run.property(fields[${index}], source, value, out, at)) return 0;
    }`;
  });
  // Written out, a `__proto__` key would set the prototype.
  const keys = fields.map(({ key }) => (key === '__proto__' ? "['__proto__']: null" : `${JSON.stringify(key)}: null`));
  const body = `'use strict';
    return (run, source, at) => {
      const out = at.container[at.key] = { ${keys.join(', ')} };
      const model = typeof source === 'object' ? source : undefined;
      let value, length = 0;
      ${statements.join('\n')}
      return length;
    };`;
  const definitions = fields.map(({ definition }) => definition);
  return new Function('fields', 'definitions', 'toError', body)(fields, definitions, toError);
}
