import { type ConstDirectiveNode, type DefinitionNode, Kind } from 'graphql';
import { argumentOf, itemsOf } from './directive-uses.ts';

/** One `@link` on the schema: a specification, and the names that its directives have here. */
export interface Link {
  readonly node: ConstDirectiveNode;
  /** For a specification of Apollo's, its name, such as `federation`. */
  readonly specification: string | undefined;
  /** The second number of its version. */
  readonly minor: number;
  /** The directive that this link's namespace itself stands for, as `@cost` does in the cost specification. */
  readonly root: string;
  /** What is not imported is written `namespace__name`. */
  readonly namespace: string;
  /** The imported directives' names here, by their names in the specification. Neither has an `@`. */
  readonly imports: ReadonlyMap<string, string>;
}

const URL_PARTS = /^(.*?)\/([\w-]+)(?:\/v\d+\.(\d+))?\/?(?:[?#].*)?$/;

/** The schema's links. `@link` can itself be renamed, by a link to its own specification. */
export function readLinks(definitions: readonly DefinitionNode[]): Link[] {
  const candidates = definitions
    .flatMap((node) => (node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION ? node : []))
    .flatMap(({ directives = [] }) => directives.flatMap((node) => toLink(node) ?? []));
  const own = candidates.find(({ specification }) => specification === 'link');
  return candidates.filter(({ node }) => node.name.value === (own?.node.name.value ?? 'link'));
}

/** The name in a link's specification of the directive that is written so, if it is that link's. */
export function nameInLink({ imports, namespace, root }: Link, written: string): string | undefined {
  for (const [name, local] of imports) if (local === written) return name;
  if (written === namespace) return root;
  return written.startsWith(`${namespace}__`) ? written.slice(namespace.length + 2) : undefined;
}

function toLink(node: ConstDirectiveNode): Link | undefined {
  const [url, as] = [argumentOf(node, 'url'), argumentOf(node, 'as')];
  if (typeof url !== 'string') return undefined;
  const [, origin, root = '', minor = '0'] = URL_PARTS.exec(url) ?? [];
  return {
    node,
    specification: origin === 'https://specs.apollo.dev' ? root : undefined,
    minor: Number(minor),
    root,
    namespace: typeof as === 'string' ? as : root,
    imports: new Map(itemsOf(argumentOf(node, 'import')).flatMap(toImport)),
  };
}

function toImport(item: unknown): [string, string][] {
  const { name, as } = (typeof item === 'object' && item !== null ? item : { name: item }) as Record<string, unknown>;
  if (typeof name !== 'string' || !name.startsWith('@')) return [];
  return [[name.slice(1), (typeof as === 'string' ? as : name).replace(/^@/, '')]];
}
