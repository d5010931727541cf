import { Source } from 'graphql';
import { type Argument, parseSync, type TemplateLiteral, Visitor } from 'oxc-parser';
import { type Place, placeAt, type Report } from '../diagnostics/diagnostic.ts';
import { type Script, scriptsOfComponent } from './components.ts';
import { kindOf } from './file-kinds.ts';
import { innerInterpolation, withoutInterpolations } from './interpolations.ts';
import type { SourceText } from './source.ts';
import { tagsOf } from './tags.ts';

const MAY_HOLD_GRAPHQL =
  /\b(gql|graphql)(\s*[`(<]|\s+as\s)|\bgql\s*:|\/[*/]\s*GraphQL\s*(\*\/|\n\s*`)|#graphql|graphql-tag|relay\/macro/i;
const MARKED_INSIDE = /^\s*#graphql(\s|$)/;
const NAMED_DEFINITION = /^\s*(query|mutation|subscription|fragment)\s+\w/;
const TAGGED_DEFINITION = /\b(?:gql|graphql)\s*\(?\s*`\s*(?:query|mutation|subscription|fragment)\s+\w/g;

/** A quick test that spares most scripts from being parsed. */
export function mayHoldGraphql(code: string): boolean {
  return MAY_HOLD_GRAPHQL.test(code);
}

/** The GraphQL in a script or a component: `gql` and `graphql` templates, tagged or called, and those with a mark. */
export function extractTemplates(file: string, text: string, report: Report): SourceText[] {
  const source = new Source(text, file);
  const scripts: Script[] =
    kindOf(file) === 'component'
      ? scriptsOfComponent(file, text)
      : [{ code: text, start: 0, ...(/\.[cm]?js$/i.test(file) && { lang: 'jsx' }) }];

  const uncommented = text.replace(/<!--[\s\S]*?-->/g, (comment) => ' '.repeat(comment.length));
  for (const { index } of uncommented.matchAll(TAGGED_DEFINITION)) {
    if (scripts.some(({ start, code }) => start <= index && index < start + code.length)) continue;
    report.warn('leftOut', {
      message: "This GraphQL stands in the component's markup, where it is not read.",
      fix: 'Move it into the script.',
      at: [placeAt(source, index)],
    });
  }
  return scripts
    .filter(({ code }) => mayHoldGraphql(code))
    .flatMap((script) => templatesIn(script, file, (offset) => placeAt(source, script.start + offset), report));
}

function templatesIn(
  { code, lang }: Script,
  file: string,
  placeOf: (offset: number) => Place,
  report: Report,
): SourceText[] {
  // A component's script may `return` or `await` at its top, or export what only its markup declares.
  const { program, comments, errors } = parseSync(file.toLowerCase(), code, {
    ...(lang && { lang }),
    ...(kindOf(file) === 'component' && { sourceType: 'module' }),
  });
  for (const { message, labels } of errors.filter(({ message }) => !message.includes("'return' statement"))) {
    report.error('syntaxError', {
      message,
      fix: `Correct the script, so that the operations in it can be read.${/\.[cm]?jsx?$/i.test(file) ? " Flow's type annotations are not understood." : ''}`,
      at: [placeOf(labels[0]?.start ?? 0)],
    });
  }

  const isTag = tagsOf(program);
  const marked = new Set(
    comments
      .filter(({ value }) => value.trim().toLowerCase() === 'graphql')
      .map(({ end }) => end + code.slice(end).search(/\S/)),
  );
  const called = new Set<number>();
  const sources: SourceText[] = [];

  new Visitor({
    CallExpression({ callee, arguments: [argument] }) {
      const given = argument && isTag(callee, 'call') ? unwrapped(argument) : undefined;
      if (given?.type === 'TemplateLiteral') called.add(given.start);
      if (given?.type !== 'Literal' || !NAMED_DEFINITION.test(String(given.value))) return;
      report.warn('leftOut', {
        message: 'This GraphQL is in quotes, and only templates are read.',
        fix: 'Put it in backticks.',
        at: [placeOf(given.start)],
      });
    },
    TaggedTemplateExpression({ tag, quasi }) {
      if (isTag(tag, 'tag')) marked.add(quasi.start);
    },
    TemplateLiteral(template) {
      if (!called.has(template.start) && !marked.has(template.start) && !isMarkedInside(template)) return;
      const inner = innerInterpolation(template);
      if (inner) {
        report.error('syntaxError', {
          message:
            'The generator does not run scripts, so it cannot tell what this interpolation adds to the definition.',
          fix: 'Write it out, or use a fragment or a variable.',
          at: [placeOf(inner.start)],
        });
        return;
      }
      const text = withoutInterpolations(template, code);
      const { line, column } = placeOf(template.start);
      sources.push({
        file,
        body: '\n'.repeat(line - 1) + ' '.repeat(column) + text,
        literal: called.has(template.start) && template.expressions.length === 0 ? text : undefined,
      });
    },
  }).visit(program);
  return sources;
}

function isMarkedInside({ quasis }: TemplateLiteral): boolean {
  return MARKED_INSIDE.test(quasis[0]?.value.raw ?? '');
}

/** What stands inside brackets, `as const` and `satisfies`. */
function unwrapped(node: Argument): Argument {
  const wraps =
    node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' || node.type === 'ParenthesizedExpression';
  return wraps ? unwrapped(node.expression) : node;
}
