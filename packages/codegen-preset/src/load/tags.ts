import type { Expression, Program, VariableDeclarator } from 'oxc-parser';

const NAMES = ['gql', 'graphql'];
/** The packages whose default export is a tag. */
const TAG_PACKAGE = /^(graphql-tag(\.macro)?|babel-plugin-relay\/macro)$/;
/** Its `graphql` sends a request to GitHub, and is no tag. */
const NOT_A_TAG_PACKAGE = /^@octokit\//;

/** Tells whether an expression in a script is `gql` or `graphql`, under whatever name the script has imported it. */
export function tagsOf(program: Program): (node: Expression, use: 'tag' | 'call') => boolean {
  const tags = new Set(NAMES);
  const modules = new Set<string>();

  function bind(local: string, imported: string, module: string): void {
    if (NOT_A_TAG_PACKAGE.test(module)) return;
    if (imported === '*') modules.add(local);
    if (NAMES.includes(imported) || (['*', 'default'].includes(imported) && TAG_PACKAGE.test(module))) tags.add(local);
  }

  function bindRequired({ id, init }: VariableDeclarator): void {
    if (init?.type !== 'CallExpression' || init.callee.type !== 'Identifier' || init.callee.name !== 'require') return;
    const module = init.arguments[0]?.type === 'Literal' ? String(init.arguments[0].value) : '';
    if (id.type === 'Identifier') bind(id.name, '*', module);
    for (const item of id.type === 'ObjectPattern' ? id.properties : []) {
      if (item.type === 'Property' && item.key.type === 'Identifier' && item.value.type === 'Identifier')
        bind(item.value.name, item.key.name, module);
    }
  }

  for (const statement of program.body) {
    if (statement.type === 'VariableDeclaration') statement.declarations.forEach(bindRequired);
    if (statement.type !== 'ImportDeclaration') continue;
    for (const item of statement.specifiers) {
      const named = item.type === 'ImportSpecifier' && item.imported.type === 'Identifier' && item.imported.name;
      bind(
        item.local.name,
        named || (item.type === 'ImportNamespaceSpecifier' ? '*' : 'default'),
        statement.source.value,
      );
    }
  }

  return (node, use) => {
    if (node.type === 'Identifier') return tags.has(node.name);
    if (node.type !== 'MemberExpression' || node.computed || !NAMES.includes(node.property.name)) return false;
    // `app.graphql(…)` and `octokit.graphql(…)` run a query, and often on another schema.
    return use === 'tag' || (node.object.type === 'Identifier' && modules.has(node.object.name));
  };
}
