import { readFileSync } from 'node:fs';
import { extname, relative, resolve, sep } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';
import { isGenerated } from '../ownership.ts';
import { isFile } from './disk.ts';
import { kindOf, opensAsGraphql } from './file-kinds.ts';
import { CODE_ENDINGS, filesMatching, folderToGlob, GRAPHQL_ENDINGS } from './globs.ts';
import { schemaPackageNamed } from './schema-package.ts';
import type { Inputs } from './source.ts';

/** The files of one pattern. */
export interface Matches {
  readonly pattern: string;
  readonly files: readonly string[];
  /** It is the path of one file, and no glob. */
  readonly isNamed: boolean;
}

/** For each pattern, the files that may hold a schema or documents. A glob may also catch styles, images and the like. */
export function findFiles(
  patterns: readonly string[],
  part: 'schema' | 'documents',
  { output, otherOutputs = [] }: Inputs,
  cwd: string,
  report: Report,
): Matches[] {
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  const isInput = (file: string): boolean =>
    !isOutputOf(output, file) && !(part === 'documents' && otherOutputs.includes(file));
  const canHold = (file: string): boolean =>
    kindOf(file) === 'other' ? opensAsGraphql(file) : part === 'schema' || kindOf(file) !== 'json';

  function matchesOf(pattern: string): Matches {
    const path = resolve(cwd, pattern);
    if (isFile(path)) return { pattern, files: [path].filter(isInput), isNamed: true };
    const installed = schemaPackageNamed(pattern, cwd);
    const matches = installed
      ? filesMatching(installed.schema, [], installed.root)
      : filesMatching(folderToGlob(pattern, cwd, `${GRAPHQL_ENDINGS},${CODE_ENDINGS}`), ignore, cwd);
    const files = new Set(matches.filter(canHold));

    const endings = new Set(matches.filter((file) => !files.has(file)).map((file) => extname(file).slice(1)));
    const asked = pattern.slice(pattern.lastIndexOf('*')).split(/\W+/);
    for (const ending of [...endings].filter((name) => name && asked.includes(name))) {
      report.warn('leftOut', {
        message: `"${pattern}" asks for .${ending} files, from which no ${part} can be read.`,
        fix: 'Keep GraphQL in .graphql files, scripts or components, and take that ending out of the pattern.',
      });
    }
    return { pattern, files: [...files].filter(isInput), isNamed: false };
  }

  return patterns.filter((pattern) => !pattern.startsWith('!')).map(matchesOf);
}

function isOutputOf(output: string | undefined, file: string): boolean {
  if (!output || !file.startsWith(output + sep)) return false;
  try {
    return isGenerated(relative(output, file), readFileSync(file, 'utf8'));
  } catch {
    // Taken for an input, it gets the reader's diagnostic.
    return false;
  }
}
