import {
  type ASTVisitor,
  buildASTSchema,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  KnownDirectivesRule,
  specifiedDirectives,
  validateSchema,
} from 'graphql';
import { specifiedSDLRules } from 'graphql/validation/specifiedRules.js';
import type { SDLValidationContext } from 'graphql/validation/ValidationContext.js';
import { validateSDL } from 'graphql/validation/validate.js';
import { messageOf, type Report } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { MEANINGS } from '../directive-arguments.ts';
import type { ClaimedDirectives } from './claim-directives.ts';
import type { Vocabulary } from './vocabulary.ts';

const FIX = 'Change the schema so that it follows the GraphQL specification.';

/** Validates the SDL and builds it. Gives nothing if operations could not be checked against the result. */
export function buildValidSchema(
  definitions: readonly DefinitionNode[],
  claimed: ClaimedDirectives,
  vocabulary: Vocabulary,
  report: Report,
): GraphQLSchema | undefined {
  const document: DocumentNode = { kind: Kind.DOCUMENT, definitions };
  const rules = specifiedSDLRules.map((rule) =>
    rule === KnownDirectivesRule ? tolerateUndeclaredDirectives(definitions, claimed, vocabulary, report) : rule,
  );
  const sdlErrors = validateSDL(document, undefined, rules);
  for (const error of sdlErrors) report.graphqlError('invalidSchema', error, FIX);
  if (sdlErrors.length > 0) return undefined;

  const schema = build(document, report);
  if (!schema) return undefined;
  const errors = validateSchema(schema);
  for (const error of errors) report.graphqlError('invalidSchema', error, FIX);
  return errors.length === 0 ? schema : undefined;
}

/** graphql-js reads defaults and its own directives' arguments only as it builds, and throws at a bad one. */
function build(document: DocumentNode, report: Report): GraphQLSchema | undefined {
  try {
    return buildASTSchema(document, { assumeValidSDL: true });
  } catch (error) {
    if (error instanceof GraphQLError) report.graphqlError('invalidSchema', error, FIX);
    else if (error instanceof RangeError) {
      report.error('invalidSchema', {
        message: "An input field's default is an object that leads back to that type, which graphql-js cannot build.",
        fix: 'Remove that default.',
      });
    } else report.error('invalidSchema', { message: `The schema cannot be built. ${messageOf(error)}`, fix: FIX });
    return undefined;
  }
}

/**
 * Other tools' directives often go undeclared, so one only gets a warning. One that looks like a slip for ours is an
 * error: a misspelt `@auth` would leave a field open, as would a misspelt `@glSkipOnClient`.
 * Not so for `MEANINGS`, since other tools have `@create` and `@list`.
 */
function tolerateUndeclaredDirectives(
  definitions: readonly DefinitionNode[],
  claimed: ClaimedDirectives,
  vocabulary: Vocabulary,
  report: Report,
): (context: SDLValidationContext) => ASTVisitor {
  const declared = new Set([
    ...specifiedDirectives.map(({ name }) => name),
    ...definitions.flatMap((node) => (node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : [])),
  ]);
  const reported = new Set<string>();

  return (context) => {
    const checkPlace = (KnownDirectivesRule(context) as { Directive: (...args: unknown[]) => void }).Directive;
    return {
      Directive(node, ...rest) {
        const name = node.name.value;
        if (declared.has(name)) return checkPlace(node, ...rest);
        if (reported.has(name) || vocabulary.isKnown(node as ConstDirectiveNode)) return;
        reported.add(name);
        const meant = nearest(
          name,
          [...claimed.keys(), 'glSkipOnClient'].filter(
            (ours) => Math.abs(ours.length - name.length) <= 1 && !MEANINGS.includes(ours),
          ),
        );
        const declare = `declare it: directive @${name} on …`;
        report[meant ? 'error' : 'warn']('undeclaredDirective', {
          message: `@${name} is not declared, and is not one of Graphloom's.`,
          fix: meant
            ? `Did you mean @${meant}? If not, ${declare}`
            : `It is passed through. To silence this, ${declare}`,
          at: [node],
        });
      },
    };
  };
}
