import { readFileSync, type Stats, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { sortBy } from '../collections.ts';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { decode } from './decode.ts';
import { sdlOfIntrospection } from './introspection.ts';
import type { SourceText } from './source.ts';
import { extractTemplates } from './templates.ts';

const MAX_FILE_MEGABYTES = 32;
const SCRIPT = /\.[cm]?[jt]sx?$/i;
const IMPORT_LINE = /^#\s*import\s+(?:.*\s+from\s+)?["']([^"'/][^"']*)["']/gm;

/** Whether a path names an existing file. */
export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

/** Whether a path names an existing folder. */
export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** A glob need not be a possible path, so any failure means that nothing is there. */
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Reads files into sources. An unchanged file gives the same objects again, which later stages cache by. */
export class FileReader {
  readonly #known = new Map<string, { bytes: Buffer; sources: SourceText[] }>();
  readonly #read = new Set<string>();

  /** The sources in these files and in those that their `#import` lines name, in path order. */
  read(files: Iterable<string>, report: Report): SourceText[] {
    const pending = new Set(files);
    const sources: SourceText[] = [];
    for (const file of pending) {
      for (const source of this.#readFile(file, report)) {
        sources.push(source);
        for (const [, path = ''] of source.body.matchAll(IMPORT_LINE)) {
          // Definitions are known by name, so an import that leads nowhere matters only if a name is missing.
          const imported = resolve(dirname(file), path);
          if (isFile(imported)) pending.add(imported);
        }
      }
    }
    return sortBy(sources, (source) => source.file.replaceAll('\\', '/'));
  }

  /**
   * Drops what is known of the files that have not been read since the last call, such as deleted ones. Gives the rest,
   * but for scripts that hold no GraphQL.
   */
  forgetUnread(): string[] {
    for (const file of this.#known.keys()) if (!this.#read.has(file)) this.#known.delete(file);
    const read = [...this.#read].filter((file) => this.#known.get(file)?.sources.length !== 0);
    this.#read.clear();
    return read;
  }

  #readFile(file: string, report: Report): SourceText[] {
    this.#read.add(file);
    try {
      if (statSync(file).size > MAX_FILE_MEGABYTES * 2 ** 20) {
        report.error('inputTooLarge', {
          message: `${file} is larger than the limit of ${MAX_FILE_MEGABYTES} MB a file.`,
          fix: 'Split it, or leave it out of the glob.',
        });
        return [];
      }
      const bytes = readFileSync(file);
      const known = this.#known.get(file);
      if (known?.bytes.equals(bytes)) return known.sources;

      const before = report.diagnostics.length;
      const sources = sourcesOf(file, decode(bytes), report);
      if (report.diagnostics.length === before) this.#known.set(file, { bytes, sources });
      return sources;
    } catch (error) {
      report.error('unreadableSource', {
        message: `Cannot read ${file}: ${messageOf(error)}`,
        fix: 'Correct the file, or leave it out of the glob.',
      });
      return [];
    }
  }
}

function sourcesOf(file: string, text: string, report: Report): SourceText[] {
  if (SCRIPT.test(file)) return extractTemplates(file, text, report);
  return [{ file, body: /\.json$/i.test(file) ? sdlOfIntrospection(JSON.parse(text)) : text }];
}
