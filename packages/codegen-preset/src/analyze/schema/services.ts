import { camelCase } from 'change-case';
import type { ASTNode } from 'graphql';
import { groupBy } from '../../collections.ts';

/** The service that `@service(name: "BillingService")` or a file named `billing` stands for: `billing`. */
export function serviceName(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').replace(/\W+/g, ' ');
  const name = camelCase(plain, { mergeAmbiguousCharacters: true }).replace(/(?<=.)Service$/, '');
  return /^\d/.test(name) ? `_${name}` : name || 'schema';
}

/**
 * Tells the service of the file that a node stands in. It is named after the file, and after as many of its folders
 * as it takes to tell it from a file of the same name.
 */
export function servicesByFile(nodes: readonly ASTNode[]): (node: ASTNode | null | undefined) => string {
  const fileOf = (node: ASTNode | null | undefined): string => node?.loc?.source.name ?? '';
  const services = new Map<string, string>();

  function assign(files: string[], depth: number): void {
    const nameOf = (file: string): string => serviceName(partsOf(file).slice(-depth).join(' '));
    for (const [name, group] of groupBy(files, nameOf)) {
      const folders = new Set(group.map((file) => partsOf(file).slice(0, -depth).join('/')));
      if (folders.size > 1) assign(group, depth + 1);
      else for (const file of group) services.set(file, name);
    }
  }
  assign([...new Set(nodes.map(fileOf).filter(Boolean))], 1);
  return (node) => services.get(fileOf(node)) ?? 'schema';
}

function partsOf(file: string): string[] {
  const isGeneratedName = /^https?:|^[^/\\]*$/.test(file);
  return isGeneratedName ? ['schema'] : file.replace(/\.[^./\\]+$/, '').split(/[/\\]/);
}
