import { hash } from 'node:crypto';
import {
  type ArgumentNode,
  type FragmentDefinitionNode,
  type FragmentSpreadNode,
  type GraphQLSchema,
  Kind,
  type ObjectFieldNode,
  print,
  visit,
} from 'graphql';
import { lookup, sortBy } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { NamedValue } from '../../model/values.ts';
import { writtenText } from '../parse.ts';
import { toValue } from '../values.ts';
import { type Bindings, bind, directiveOf, parametersOf } from './fragment-arguments.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';
import { fragmentsOf, spreadsIn } from './selections.ts';

/** Fragments that pass arguments on can multiply them at every level. */
const MAX_INSTANCES = 5000;
const MAX_ARGUMENTS_LENGTH = 10_000;

/** What is left to know of fragment arguments, once they are gone. Both are by a fragment's name. */
export interface Instances {
  /** The written fragment that an instance was made from. */
  readonly origins: ReadonlyMap<string, string>;
  /** The defaults of a written fragment's arguments. */
  readonly defaults: ReadonlyMap<string, readonly NamedValue[]>;
}

/**
 * Compiles fragment arguments away, so that any server runs the result. Each spread of a fragment with arguments becomes
 * the spread of an instance: a copy with the values put in. The written fragment stays for its types and for the cache,
 * with its arguments as variables, and is never sent.
 */
export function instantiateFragments(
  definitions: readonly NamedDefinition[],
  schema: GraphQLSchema,
  report: Report,
): (Instances & { readonly definitions: readonly NamedDefinition[] }) | undefined {
  const origins = new Map<string, string>();
  const mentionsArguments = (node: NamedDefinition): boolean => writtenText(node)?.includes('argument') ?? true;
  if (!definitions.some(mentionsArguments)) return { definitions, origins, defaults: new Map() };

  const fragments = fragmentsOf(definitions);
  const parameters = new Map([...fragments].map(([name, node]) => [name, parametersOf(node, schema, report)]));
  const instances: FragmentDefinitionNode[] = [];
  const entered = new Set<string>();
  let isTooMuch = false;

  function instanceFor(spread: FragmentSpreadNode): string {
    const origin = spread.name.value;
    const fragment = fragments.get(origin);
    // Validation names an unknown fragment, and a cycle.
    if (!fragment || entered.has(origin)) return origin;
    if (isTooMuch) return origin;
    const given = directiveOf(spread, 'arguments')?.arguments ?? [];
    const bindings = bind(origin, lookup(parameters, origin), given, spread.name, report);
    if (bindings.size === 0) return origin;

    const values = sortBy(bindings, ([name]) => name).map(([name, value]) => `${name}:${value ? print(value) : ''}`);
    isTooMuch = origins.size >= MAX_INSTANCES || values.join().length > MAX_ARGUMENTS_LENGTH;
    const value = `${origin}_${hash('sha256', JSON.stringify(values)).slice(0, 8)}`;
    if (!origins.has(value)) {
      origins.set(value, origin);
      instances.push({ ...rewrite(fragment, bindings), name: { ...fragment.name, value } });
    }
    return value;
  }

  function rewrite<Node extends NamedDefinition>(definition: Node, bindings: Bindings): Node {
    const unlessUnbound = ({ value }: ArgumentNode | ObjectFieldNode): null | undefined =>
      value.kind === Kind.VARIABLE && bindings.has(value.name.value) && !bindings.get(value.name.value)
        ? null
        : undefined;
    if (definition.kind === Kind.FRAGMENT_DEFINITION) entered.add(definition.name.value);
    const rewritten = visit(definition, {
      Argument: unlessUnbound,
      ObjectField: unlessUnbound,
      Variable: {
        leave: ({ name, loc }) =>
          bindings.has(name.value) ? (bindings.get(name.value) ?? { kind: Kind.NULL, loc }) : undefined,
      },
      FragmentDefinition: { leave: (node) => without('argumentDefinitions', node) },
      FragmentSpread: {
        leave: (node) => ({ ...without('arguments', node), name: { ...node.name, value: instanceFor(node) } }),
      },
    });
    if (definition.kind === Kind.FRAGMENT_DEFINITION) entered.delete(definition.name.value);
    return rewritten;
  }

  const isAffected = (node: NamedDefinition): boolean =>
    mentionsArguments(node) || spreadsIn(node).some((name) => parameters.get(name)?.length);
  const written = definitions.map((node) => (isAffected(node) ? rewrite(node, new Map()) : node));
  if (isTooMuch) {
    report.error('inputTooLarge', {
      message: `Fragments are spread with more than ${MAX_INSTANCES} different sets of arguments, or with one of over ${MAX_ARGUMENTS_LENGTH} characters.`,
      fix: "Pass fewer of them down, and use the operation's variables.",
    });
    return undefined;
  }
  const defaults = [...parameters].map(([fragment, declared]): [string, NamedValue[]] => [
    fragment,
    declared.flatMap(({ name, defaultValue }) => (defaultValue ? { name, value: toValue(defaultValue) } : [])),
  ]);
  return { definitions: sortBy([...written, ...instances], idOf), origins, defaults: new Map(defaults) };
}

function without<Node extends FragmentDefinitionNode | FragmentSpreadNode>(name: string, node: Node): Node {
  return { ...node, directives: node.directives?.filter((directive) => directive.name.value !== name) };
}
