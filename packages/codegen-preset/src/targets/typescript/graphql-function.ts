import { definitionsOf } from '../../model/documents.ts';
import { block, lines, quote, tuple } from './code.ts';
import type { Project } from './project.ts';

/** Writes `graphql(…)`, which gives the generated document for an operation or fragment written inside a script. */
export function addGraphqlFunction(project: Project): void {
  const module = project.module('graphql.ts');
  const inline = definitionsOf(project.model.documents)
    .filter(({ literals }) => literals.length > 0)
    .map(({ id, literals }) => {
      const { file, document } = project.names.definition(id);
      return { literals, document: module.value(file, document) };
    });

  const entries = inline.flatMap(({ literals, document }) =>
    literals.map((text) => `${quote(text)}: typeof ${document};`),
  );
  const find = module.value('runtime/common/find-document.ts', 'findDocument');
  const documents = tuple(inline.map(({ document }) => document));
  module.add(
    block('interface Documents {', entries),
    lines(
      '/** The typed document for GraphQL written in place. A type error here means that the generator has not run since. */',
      block('export function graphql<Text extends keyof Documents>(text: Text): Documents[Text] {', [
        `return ${find}(${documents}, text) as Documents[Text];`,
      ]),
    ),
  );
  project.module('index.ts').reexport('graphql.ts', ['graphql']);
}
