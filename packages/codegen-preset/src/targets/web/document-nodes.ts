import type { Types } from '@graphql-codegen/plugin-helpers';
import { plugin, type TypeScriptTypedDocumentNodesConfig } from '@graphql-codegen/typed-document-node';
import { GraphQLSchema, Kind, parse, visit } from 'graphql';
import { resetCaches } from 'graphql-tag';
import type { DocumentModule } from '../typescript/document-modules.ts';

/** The name that the plugin's constant gets in each module. */
export const NODE = 'node';

// The plugin reads nothing of the schema that matters here, and walks all of it on every call.
const NO_SCHEMA = new GraphQLSchema({});
const UNNEEDED = /,"(?:arguments|directives|variableDefinitions)":\[\]|,"loc":\{"start":\d+,"end":\d+\}/g;
const NO_DEFINITIONS = { kind: Kind.DOCUMENT, definitions: [] };

/**
 * Has `typed-document-node` declare one definition's syntax tree. Left alone it would copy each fragment into every
 * user, so it is told that they are empty, and the runtime joins them.
 */
export function declareNode({ definition, names }: DocumentModule): string {
  // The plugin escapes backslashes twice and then fails to parse its own text, so strings go around it.
  const strings: string[] = [];
  const written = parse(definition.annotatedText, { noLocation: true });
  const document = definition.annotatedText.includes('"')
    ? visit(written, { StringValue: (node) => ({ ...node, value: `#${strings.push(node.value) - 1}` }) })
    : written;

  const config = {
    documentMode: 'documentNode',
    noExport: true,
    // It would walk the tree three more times for what `UNNEEDED` does.
    optimizeDocumentNode: false,
    externalFragments: (definition.kind === 'fragment' ? definition.fragments : []).map((name) => ({
      name,
      isExternal: true,
      node: NO_DEFINITIONS,
    })),
    namingConvention: {
      transformUnderscore: true,
      typeNames(name: string): string {
        const suffix = name.slice(definition.name.length);
        if (suffix === 'Document' || suffix === 'FragmentDoc') return NODE;
        return suffix.endsWith('Variables') ? names.variables : names.result;
      },
    },
  } as unknown as TypeScriptTypedDocumentNodesConfig;
  const { content } = plugin(NO_SCHEMA, [{ document }], config) as Types.ComplexPluginOutput;
  // It parses through graphql-tag, which would keep every version of every document that a watcher has seen.
  resetCaches();
  return content
    .trim()
    .replace(UNNEEDED, '')
    .replace(/"#(\d+)"/g, (_token, index) => JSON.stringify(strings[Number(index)]));
}
