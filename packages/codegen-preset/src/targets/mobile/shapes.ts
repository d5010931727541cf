import { camelCase } from 'change-case';
import { getOrCreate, lookup } from '../../collections.ts';
import type { SelectedField, Shape, Variant } from '../../model/documents.ts';
import { namedTypeOf, type TypeRef } from '../../model/schema.ts';
import { variablesIn } from '../../model/values.ts';
import { block, indexed, list, literal, type Part, quote } from '../typescript/code.ts';
import type { DocumentModule } from '../typescript/document-modules.ts';
import { isDeclared } from '../typescript/meaning-facts.ts';
import { unique } from '../typescript/names.ts';
import { fragmentDocument } from '../typescript/operation-info.ts';
import { codecOf } from '../typescript/plans.ts';
import type { Project } from '../typescript/project.ts';
import { argumentsFunction, guardExpression, objectExpression } from '../typescript/values.ts';

const SHAPE = 'runtime/store/shape.ts';

/** Changing case is slow, and the same fields come up again and again. */
const stems = new Map<string, string>();

/** Declares the write and read functions of one definition, and gives the name of the outermost shape. */
export function declareShapes(project: Project, { definition, module }: DocumentModule): string {
  const taken = new Set<string>();
  const shapes = new Map<Shape, string>();
  const keys = new Map<string, string>();

  function declare(shape: Shape, label: string): string {
    return getOrCreate(shapes, shape, () => {
      const name = unique(`${getOrCreate(stems, label, () => camelCase(label).replace(/^\d/, '_$&'))}Shape`, taken);
      const type = module.type(SHAPE, 'Shape');
      module.add(`const ${name}: ${type} = ${shapeExpression(shape)};`);
      return name;
    });
  }

  function shapeExpression(shape: Shape): string {
    const [only] = shape.variants;
    if (only && project.type(shape.type).kind === 'object') return variantExpression(only, shape.type);
    const cases = shape.variants.map((variant) => {
      const types = variant.open ? "'*'" : literal(variant.types);
      return `[${types}, ${variantExpression(variant, undefined)}]`;
    });
    return list(`/* @__PURE__ */ ${module.value(SHAPE, 'byType')}(`, cases, ')');
  }

  function variantExpression(variant: Variant, typename: string | undefined): string {
    const isRoot = variant.types[0] === project.model.schema.roots.query;
    const key = keyOf(variant);
    const spreads = variant.spreads.map(({ fragment, when, deferred }) => ({
      name: lookup(project.model.documents.fragments, fragment).instanceOf ?? fragment,
      deferred,
      shape: `${fragmentDocument(project, module, fragment)}.shape`,
      when,
    }));
    const fields = variant.fields.map((field) =>
      fieldCode(
        field,
        isRoot,
        variant.types.some((type) => isDeclared(project, `${type}.${field.name}`)),
      ),
    );

    const writes = [
      ...fields.map(({ write }) => write),
      ...spreads.map(({ shape }) => `w.spread(record, data, ${shape});`),
    ];
    const data = list(
      '{',
      fields.map(({ read }) => read),
      '}',
    );
    const pulled = (isDeferred: boolean): string => {
      const entries = spreads.flatMap(({ name, shape, when, deferred = false }) => {
        if (deferred !== isDeferred) return [];
        const entry = deferred ? `[${quote(name)}, ${shape}]` : shape;
        return when ? `${guardExpression(when, 'r.variables')} && ${entry}` : entry;
      });
      return list('[', entries, ']');
    };
    let read = spreads.length > 0 ? `r.spread(${data}, record, ${pulled(false)})` : `(${data})`;
    const late = variant.fields.flatMap(({ key, deferred }) => (deferred ? key : []));
    if (late.length > 0 || spreads.some(({ deferred }) => deferred)) {
      const parts = ['r', 'record', data, literal(late), pulled(false), pulled(true)];
      read = list(`${module.value('runtime/store/deferred.ts', 'readDeferred')}(`, parts, ')');
    }

    return block('{', [
      typename !== undefined && `type: ${quote(typename)},`,
      isRoot && 'root: true,',
      key.length > 0 && `key: ${literal(key)},`,
      usesVariables(project, variant) && 'usesVariables: true,',
      method('write', ['record', 'data', 'w'], writes, (head) => block(`${head} {`, writes, '},')),
      method('read', ['record', 'r'], [read], (head) => `${head.replace('read', 'read: ')} => ${read},`),
    ]);
  }

  function fieldCode(field: SelectedField, isRoot: boolean, hasMeaning: boolean): { write: Part; read: Part } {
    const { key, name, type, args, shape, when, connection } = field;
    const guarded = (entry: string): string =>
      when ? `...(${guardExpression(when, 'r.variables')} && { ${entry} })` : entry;
    if (name === '__typename') return { write: false, read: guarded(`${key}: record['__typename']`) };

    const child = shape && declare(shape, key);
    const given = key in Object.prototype ? `w.own(data, ${quote(key)})` : indexed('data', key);
    const { text: stored, isCall } = storageKey(field);
    const keyIn = (scope: 'r' | 'w'): string => (isCall ? `${stored}(${scope}.variables)` : stored);
    const slot = isRoot ? `w.root(${keyIn('w')}), 'value'` : `record, ${keyIn('w')}`;
    let write = child ? `w.link(${slot}, ${given}, ${child});` : `w.set(${slot}, ${given});`;
    const own = indexed('record', name);
    const isByName = !isRoot && stored === `'${name}'`;
    if (isByName && !child) write = `${own} = w.put(${slot}, ${own}, ${given});`;
    if (isByName && child) write = `${own} = w.putLink(${slot}, ${own}, ${given}, ${child});`;
    if (connection)
      write = `w.page(${slot}, ${given}, ${child}, ${quote(connection.key)}, ${objectExpression(args, 'w.variables')});`;

    if (hasMeaning) {
      const page = connection ? `, ${objectExpression(args, 'w.variables')}` : '';
      write = `w.declared(record, ${quote(name)}, ${keyIn('w')}, ${given}${page});\n${write}`;
    }
    if (field.extra) return { write, read: false };

    let read = isRoot ? `r.root(${keyIn('r')})` : `record[${keyIn('r')}]`;
    if (hasMeaning) read = `r.declared(record, ${quote(name)}, ${keyIn('r')})`;
    const codec = codecOf(project, module, namedTypeOf(type));
    if (child) read = `r.link(${read}, ${child})`;
    else if (codec) read = `r.decode(${read}, ${codec}, ${listDepth(type)})`;
    return { write, read: guarded(`${key}: ${read}`) };
  }

  /** The name that a field is stored under, or the function that gives it. A connection has one list for all its pages. */
  function storageKey({ name, args, connection }: SelectedField): { text: string; isCall: boolean } {
    const stored = connection ? `@${connection.key}` : name;
    const telling = args.filter((argument) => connection?.filters.includes(argument.name) ?? true);
    // Every object has a `toString`, so one that was never fetched would not look missing under its own name.
    if (telling.length === 0)
      return { text: quote(stored in Object.prototype ? `${stored}()` : stored), isCall: false };
    const call = `${module.value(SHAPE, 'keyed')}(${quote(stored)}, ${argumentsFunction(telling)})`;
    const constant = getOrCreate(keys, call, () => {
      const claimed = unique(`${name}Key`, taken);
      module.add(`const ${claimed} = /* @__PURE__ */ ${call};`);
      return claimed;
    });
    return { text: constant, isCall: true };
  }

  /** The response keys of the fields that identify an object. A type that this app has never heard of goes by `id`. */
  function keyOf({ types: [typename], fields }: Variant): string[] {
    const type = typename === undefined ? undefined : project.type(typename);
    return (type?.kind === 'object' ? type.identity : ['id']).flatMap(
      (name) =>
        fields.find((field) => field.name === name && !field.when && !field.deferred && field.args.length === 0)?.key ??
        [],
    );
  }

  return declare(definition.masked, definition.name);
}

const mention = (name: string): RegExp => new RegExp(`(?<![\\w.])${name}(?![\\w:])`);
const MENTIONS = { record: mention('record'), data: mention('data'), w: mention('w'), r: mention('r') };

/** A function with the parameters that its body uses, so that it compiles under `noUnusedParameters`. */
function method(
  name: string,
  parameters: (keyof typeof MENTIONS)[],
  body: Part[],
  write: (head: string) => string,
): string {
  const code = body.join('\n').replace(/'(?:[^'\\]|\\.)*'/g, '');
  const used = parameters.map((parameter) => MENTIONS[parameter].test(code));
  const declared = parameters.slice(0, used.lastIndexOf(true) + 1).map((p, index) => (used[index] ? p : `_${p}`));
  return write(`${name}(${declared.join(', ')})`);
}

function listDepth(type: TypeRef): number {
  return type.kind === 'list' ? 1 + listDepth(type.item) : 0;
}

const variableUse = new WeakMap<Variant, boolean>();

/** Whether what a variant reads depends on the variables. If not, one result serves every query that includes it. */
function usesVariables(project: Project, variant: Variant): boolean {
  const inShape = (shape: Shape | undefined): boolean =>
    shape?.variants.some((inner) => usesVariables(project, inner)) ?? false;
  return getOrCreate(
    variableUse,
    variant,
    () =>
      variant.fields.some(
        ({ args, when, shape }) => when || variablesIn({ kind: 'object', fields: args }).length > 0 || inShape(shape),
      ) ||
      variant.spreads.some(
        ({ fragment, when }) => when || inShape(lookup(project.model.documents.fragments, fragment).masked),
      ),
  );
}
