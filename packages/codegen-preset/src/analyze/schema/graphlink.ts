import {
  type ConstDirectiveNode,
  type DefinitionNode,
  type GraphQLSchema,
  isObjectType,
  isTypeDefinitionNode,
  Kind,
  valueFromASTUntyped,
  visit,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../diagnostics/nearest.ts';
import { writtenText } from '../parse.ts';
import type { Annotated, Annotations } from './extract-directives.ts';
import { identityOf } from './identity.ts';
import { hideFromClients, type ServerOnly } from './server-only.ts';

/** GraphLink's directives that are not another spelling of ours. Its schemas need not declare them. */
const BUILT_IN =
  /^gl(SkipOn(Client|Server)|Repository|External|Decorators|EqualsHashcode|Upload|Expand|CaptureErrors|ServerLenient|InjectContext)$/;

/** What GraphLink's own directives say of the server. */
export interface GraphLink {
  readonly serverOnly: ServerOnly;
  /** From `@glSkipOnServer`: the types and the `Type.field`s that no model carries, so that a resolver must give them. */
  readonly resolved: ReadonlySet<string>;
  /** From its `mapTo`: the type whose model stands for another. */
  readonly models: ReadonlyMap<string, string>;
  /** From `@glRepository`, by the type that it is for. */
  readonly repositories: ReadonlyMap<string, ConstDirectiveNode>;
}

/** Reads GraphLink's own directives, and gives the schema as clients may see it. */
export function readGraphLink(
  definitions: readonly DefinitionNode[],
  report: Report,
): GraphLink & { readonly definitions: readonly DefinitionNode[] } {
  const found = {
    resolved: new Set<string>(),
    models: new Map<string, string>(),
    repositories: new Map<string, ConstDirectiveNode>(),
  };
  const mayHaveOne = (node: DefinitionNode): boolean => /@\s*gl[A-Z]/.test(writtenText(node) ?? '@glA');
  if (!definitions.some(mayHaveOne)) return { definitions, serverOnly: new Map(), ...found };

  const { visible, serverOnly } = hideFromClients(definitions);
  const types = new Set(visible.flatMap((node) => (isTypeDefinitionNode(node) ? node.name.value : [])));
  const declared = new Set(visible.flatMap((node) => (node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : [])));

  function read(node: ConstDirectiveNode, [type = '', field]: readonly string[]): void {
    const mapTo = argumentOf(node, 'mapTo');
    if (node.name.value === 'glRepository') found.repositories.set(argumentOf(node, 'glType', types) ?? type, node);
    if (node.name.value !== 'glSkipOnServer') return;
    if (field !== undefined || mapTo === undefined) found.resolved.add(field === undefined ? type : `${type}.${field}`);
    else if ((types.has(mapTo) || serverOnly.has(mapTo)) && !leadsTo(mapTo, type)) found.models.set(type, mapTo);
    else {
      report.error('invalidDirectiveArgument', {
        message: `The mapTo of ${type} names "${mapTo}", which is no other type of the schema, or leads back to ${type}.`,
        fix: didYouMean(
          mapTo,
          [...types].filter((name) => name !== type),
          'Name the type whose model stands for it.',
        ),
        at: [node],
      });
    }
  }

  function leadsTo(from: string | undefined, to: string): boolean {
    return from !== undefined && (from === to || leadsTo(found.models.get(from), to));
  }

  const strip = (definition: DefinitionNode): DefinitionNode =>
    visit(definition, {
      Directive(node, _key, _list, _path, ancestors) {
        const name = node.name.value;
        // A class of Java's or Dart's means nothing to the TypeScript server.
        const mapsTo = name === 'glMapsTo' ? argumentOf(node as ConstDirectiveNode, 'type') : undefined;
        if (mapsTo !== undefined && /^[\w$][\w$.]*$/.test(mapsTo) && !types.has(mapsTo)) return null;
        if (!BUILT_IN.test(name)) return undefined;
        read(
          node as ConstDirectiveNode,
          ancestors.flatMap((holder) => ('name' in holder && holder.name?.value) || []),
        );
        return declared.has(name) ? undefined : null;
      },
    });
  return { definitions: visible.map((node) => (mayHaveOne(node) ? strip(node) : node)), serverOnly, ...found };
}

/** Our annotations, with a `@repository` for each `@glRepository` of a type that one can be made for. */
export function withRepositories(
  { repositories }: GraphLink,
  schema: GraphQLSchema,
  annotations: Annotations,
): Annotations {
  const added = [...repositories].flatMap(([name, node]): [string, Annotated][] => {
    const type = schema.getType(name);
    const hasKey = isObjectType(type) && /^(?!__typename$)\w+$/.test(identityOf(type, schema, annotations).join());
    return hasKey ? [[name, { repository: { args: {}, node }, ...annotations.get(name) }]] : [];
  });
  return added.length > 0 ? new Map([...annotations, ...added]) : annotations;
}

function argumentOf(node: ConstDirectiveNode, name: string, among?: ReadonlySet<string>): string | undefined {
  const given = node.arguments?.find((argument) => argument.name.value === name);
  const value = given && valueFromASTUntyped(given.value);
  return typeof value === 'string' && (among?.has(value) ?? true) ? value : undefined;
}
