import { Source } from 'graphql';
import { type Expression, parseSync, type TemplateLiteral, Visitor } from 'oxc-parser';
import { placeAt, type Report } from '../diagnostics/diagnostic.ts';
import type { SourceText } from './source.ts';

const MENTIONS_GRAPHQL = /\b(gql|graphql)\s*[`(<]|\/\*\s*GraphQL\s*\*\//i;
const STRINGS_AND_COMMENTS = /"""[\s\S]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|#.*/g;

/** The GraphQL in a script: `gql` and `graphql` templates, tagged or called, and those after a GraphQL comment. */
export function extractTemplates(file: string, code: string, report: Report): SourceText[] {
  if (!MENTIONS_GRAPHQL.test(code)) return [];
  const script = new Source(code, file);
  const { program, comments, errors } = parseSync(
    file.toLowerCase(),
    code,
    /\.[cm]?js$/i.test(file) ? { lang: 'jsx' } : {},
  );
  for (const { message, labels } of errors) {
    report.error('syntaxError', {
      message,
      fix: 'Correct the script, so that the operations in it can be read.',
      at: [placeAt(script, labels[0]?.start ?? 0)],
    });
  }

  const marked = new Set(
    comments
      .filter((comment) => comment.type === 'Block' && comment.value.trim().toLowerCase() === 'graphql')
      .map((comment) => code.indexOf('`', comment.end))
      .filter((start) => /\*\/\s*$/.test(code.slice(Math.max(0, start - 200), start))),
  );
  const called = new Set<number>();
  const sources: SourceText[] = [];

  new Visitor({
    CallExpression({ callee, arguments: [argument] }) {
      if (isTag(callee) && argument?.type === 'TemplateLiteral') called.add(argument.start);
    },
    TaggedTemplateExpression({ tag, quasi }) {
      if (isTag(tag)) marked.add(quasi.start);
    },
    TemplateLiteral(template) {
      if (!called.has(template.start) && !marked.has(template.start)) return;
      const inner = innerInterpolation(template);
      if (inner) {
        report.error('syntaxError', {
          message:
            'The generator does not run scripts, so it cannot tell what this interpolation adds to the definition.',
          fix: 'Write it out, or use a fragment or a variable.',
          at: [placeAt(script, inner.start)],
        });
        return;
      }
      const text = textOf(template);
      const { line, column } = placeAt(script, template.start);
      sources.push({
        file,
        body: '\n'.repeat(line - 1) + ' '.repeat(column) + text,
        literal: called.has(template.start) && template.expressions.length === 0 ? text : undefined,
      });
    },
  }).visit(program);
  return sources;
}

function isTag(node: Expression): boolean {
  return node.type === 'Identifier' && (node.name === 'gql' || node.name === 'graphql');
}

/** The first interpolation that stands inside a definition's braces, and not in a comment. */
function innerInterpolation({ quasis, expressions }: TemplateLiteral): Expression | undefined {
  let before = '';
  return expressions.find((_expression, index) => {
    before += quasis[index]?.value.cooked ?? '';
    const code = `${before}$`.replace(STRINGS_AND_COMMENTS, (text) => (text.startsWith('#') ? '' : '$'));
    return code.endsWith('$') && code.split('{').length > code.split('}').length;
  });
}

/** Interpolations between definitions are dropped: they bring in fragments, and here every fragment is known by name. */
function textOf(template: TemplateLiteral): string {
  return template.quasis.map(({ value }) => value.cooked ?? value.raw).join('');
}
