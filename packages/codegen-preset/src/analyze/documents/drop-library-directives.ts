import {
  type ASTNode,
  type FieldNode,
  type GraphQLSchema,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
  visit,
} from 'graphql';
import { groupBy } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { writtenText } from '../parse.ts';
import { type LibraryDirective, libraryDirective, RELAY_ID } from './library-directives.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { fragmentsOf, spreadsIn } from './selections.ts';

const PLACES_SHOWN = 5;
const TYPENAME: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' } };

interface Use extends LibraryDirective {
  readonly label: string;
  readonly node: ASTNode;
}

/**
 * Takes out what only another client library understands, with one warning for each library: its directives, and the
 * fields that it answers locally. Also gives the variables that those had used.
 */
export function dropLibraryDirectives(
  definitions: readonly NamedDefinition[],
  schema: GraphQLSchema,
  report: Report,
): { definitions: readonly NamedDefinition[]; freedVariables: ReadonlySet<string> } {
  const uses: Use[] = [];
  const freedVariables = new Set<string>();
  const freedFragments = new Set<string>();

  function drop(node: ASTNode): null {
    visit(node, {
      Variable: ({ name }) => void freedVariables.add(name.value),
      FragmentSpread: ({ name }) => void freedFragments.add(name.value),
    });
    return null;
  }

  function unlessLocal(node: SelectionNode): null | undefined {
    const found = (node.directives ?? []).flatMap((directive): Use | [] => {
      const known = libraryDirective(directive, schema);
      return known ? { ...known, label: `@${directive.name.value}`, node: directive } : [];
    });
    if (node.kind === Kind.FIELD && node.name.value === '__id') found.push({ ...RELAY_ID, label: '__id', node });
    if (!found.some(({ isLocal }) => isLocal)) return undefined;
    uses.push(...found);
    return drop(node);
  }

  const strip = (definition: NamedDefinition): NamedDefinition =>
    visit(definition, {
      Field: unlessLocal,
      FragmentSpread: unlessLocal,
      InlineFragment: unlessLocal,
      Directive(node) {
        const known = libraryDirective(node, schema);
        if (known) uses.push({ ...known, label: `@${node.name.value}`, node });
        return known && drop(node);
      },
      SelectionSet: { leave: (set) => (set.selections.length > 0 ? undefined : { ...set, selections: [TYPENAME] }) },
    });

  const stripped = definitions.map((node) => (/@|__id/.test(writtenText(node) ?? '@') ? strip(node) : node));
  if (uses.length === 0) return { definitions, freedVariables };

  const fragments = fragmentsOf(stripped);
  for (const name of freedFragments) if (fragments.has(name)) drop(fragments.get(name) as ASTNode);
  const kept = withoutLocal(stripped, freedFragments);
  const gone = stripped.filter((node) => !kept.includes(node) && node.kind === Kind.OPERATION_DEFINITION);
  for (const [library, own] of groupBy(uses, (use) => use.library)) {
    const isEmptied = (node: NamedDefinition): boolean => own.some((use) => use.isLocal && contains(node, use.node));
    warn(library, own, gone.filter(isEmptied), report);
  }
  return { definitions: kept, freedVariables };
}

/** Leaves out the operations that ask the server nothing now, and the fragments that only local fields had spread. */
function withoutLocal(definitions: readonly NamedDefinition[], freed: ReadonlySet<string>): NamedDefinition[] {
  const fragments = fragmentsOf(definitions);
  const isEmpty = ({ selections }: SelectionSetNode): boolean => selections[0] === TYPENAME;
  const kept = new Set(
    definitions.filter((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? !freed.has(node.name.value) : !isEmpty(node.selectionSet),
    ),
  );
  for (const node of kept) for (const name of spreadsIn(node)) kept.add(fragments.get(name) ?? node);
  return definitions.filter((node) => kept.has(node));
}

function contains({ loc: outer }: ASTNode, { loc: inner }: ASTNode): boolean {
  return !!outer && !!inner && outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

function warn(library: string, uses: readonly Use[], gone: readonly NamedDefinition[], report: Report): void {
  const labelsOf = (group: readonly Use[]): string => [...new Set(group.map(({ label }) => label))].join(', ');
  const local = uses.filter(({ isLocal }) => isLocal);
  const message = [
    `Only ${library} acts on ${labelsOf(uses)}. Graphloom does not, and leaves ${uses.length > 1 ? `all ${uses.length} uses` : 'it'} out.`,
    local.length > 0 && `The fields of ${labelsOf(local)} are not sent, and no result has them.`,
    gone.length > 0 &&
      `Nothing is left of ${gone.map(({ name }) => name.value).join(', ')}, so there is no such document.`,
  ];
  const fixes = [...groupBy(uses, ({ instead }) => instead)].map(
    ([instead, group]) => `For ${labelsOf(group)}: ${instead}.`,
  );
  report.warn('libraryDirective', {
    message: message.filter(Boolean).join(' '),
    fix: fixes.join('\n       '),
    at: uses.slice(0, PLACES_SHOWN).map(({ node }) => node),
  });
}
