import { sortBy } from '../../collections.ts';
import { block, lines, literal } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';

const VIEW = 'runtime/devtools/view';

/** Writes `devtools.ts`. It is an entry that no other module imports, so only an app that asks for the panel gets it. */
export function addDevPanel(project: Project, platform: 'dom' | 'native'): void {
  const module = project.module('devtools.ts');
  const { parameter, kit } = platform === 'dom' ? domParts(module) : nativeParts(module);
  const ttls = project.model.documents.operations
    .flatMap(({ kind, roots }) => (kind === 'query' ? roots : []))
    .flatMap(({ selected: { name, connection }, definition: { cache } }): [string, number][] =>
      cache ? [[connection ? `@${connection.key}` : name, cache.ttl]] : [],
    );
  const facts = literal({ ttls: new Map(sortBy(ttls, ([name]) => name)) });
  const panel = module.value(`${VIEW}/panel.ts`, 'Panel');
  module.add(
    `const facts: ${module.type('runtime/devtools/inspector.ts', 'PanelFacts')} = ${facts};`,
    lines(
      "/** Shows a client's outbox, cache and requests over the app, and can take it offline. Render it only in development. */",
      block(`export function DevPanel(${parameter}): ${module.type('react', 'ReactElement')} {`, [
        `return ${module.value('react', 'createElement')}(${panel}, { client, facts, kit: ${kit} });`,
      ]),
    ),
  );
}

function domParts(module: Module): { parameter: string; kit: string } {
  return {
    parameter: `{ client }: { client: ${module.type('urql', 'Client')} }`,
    kit: `${module.value(`${VIEW}/dom-kit.ts`, 'domKit')}()`,
  };
}

function nativeParts(module: Module): { parameter: string; kit: string } {
  const client = module.type('runtime/mobile/types.ts', 'Client');
  return {
    parameter: `{ client, native }: { client: ${client}; native: ${module.type(`${VIEW}/native-kit.ts`, 'NativeParts')} }`,
    kit: `${module.value(`${VIEW}/native-kit.ts`, 'nativeKit')}(native)`,
  };
}
