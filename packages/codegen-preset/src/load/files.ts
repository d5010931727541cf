import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { sortBy } from '../collections.ts';
import { type Diagnostic, messageOf, Report } from '../diagnostics/diagnostic.ts';
import { GENERATED_MARK } from '../ownership.ts';
import { decode, decodeLoosely, isEncodingGuessed } from './decode.ts';
import { isFile, look } from './disk.ts';
import { kindOf } from './file-kinds.ts';
import { sdlOfIntrospection } from './introspection.ts';
import type { SourceText } from './source.ts';
import { extractTemplates, mayHoldGraphql } from './templates.ts';

const MAX_FILE_MEGABYTES = 32;
const IMPORT_LINE = /^#\s*import\s+(?:.*\s+from\s+)?["']([^"'/][^"']*)["']/gm;

interface KnownFile {
  readonly bytes: Buffer;
  readonly sources: SourceText[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads files into sources. An unchanged file gives the same objects again, which later stages cache by. */
export class FileReader {
  readonly #known = new Map<string, KnownFile>();
  readonly #texts = new Map<string, SourceText>();
  readonly #used = new Set<string>();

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

  /** A source that was not read from a file. It too is the same object for as long as it is the same text. */
  intern({ file, body }: SourceText): SourceText {
    const key = `${file}\0${body}`;
    this.#used.add(key);
    if (!this.#texts.has(key)) this.#texts.set(key, { file, body });
    return this.#texts.get(key) as SourceText;
  }

  /** Drops what is known of whatever has not been asked for since the last call, such as deleted files. */
  forgetUnread(): void {
    for (const known of [this.#known, this.#texts]) {
      for (const key of known.keys()) if (!this.#used.has(key)) known.delete(key);
    }
    this.#used.clear();
  }

  #readFile(file: string, report: Report): SourceText[] {
    this.#used.add(file);
    try {
      if ((look(file)?.size ?? 0) > MAX_FILE_MEGABYTES * 2 ** 20) {
        report.error('inputTooLarge', {
          message: `${file} is larger than the limit of ${MAX_FILE_MEGABYTES} MB a file.`,
          fix: 'Split it, or leave it out of the glob.',
        });
        return [];
      }
      const bytes = readFileSync(file);
      let known = this.#known.get(file);
      if (!known?.bytes.equals(bytes)) {
        const own = new Report();
        known = { bytes, sources: sourcesOf(file, bytes, own), diagnostics: own.diagnostics };
        this.#known.set(file, known);
      }
      report.diagnostics.push(...known.diagnostics);
      return known.sources;
    } catch (error) {
      report.error('unreadableSource', {
        message: `Cannot read ${file}: ${messageOf(error)}`,
        fix: 'Correct the file, or leave it out of the glob.',
      });
      return [];
    }
  }
}

function sourcesOf(file: string, bytes: Buffer, report: Report): SourceText[] {
  const kind = kindOf(file);
  const isCode = kind === 'script' || kind === 'component';
  const loose = isCode ? decodeLoosely(bytes) : '';
  if (isCode && (loose.startsWith(GENERATED_MARK) || !mayHoldGraphql(loose))) return [];

  const text = decode(bytes);
  const sources = isCode
    ? extractTemplates(file, text, report)
    : [{ file, body: kind === 'json' ? sdlOfIntrospection(JSON.parse(text)) : text }];
  if (isEncodingGuessed(bytes) && sources.some(({ body }) => /\P{ASCII}/u.test(body))) {
    const offset = text.search(/\P{ASCII}/u);
    const before = text.slice(0, offset).split('\n');
    report.warn('guessedEncoding', {
      message: `${file} is not UTF-8 or UTF-16, so its encoding was guessed: it is read as Windows-1252.`,
      fix: 'Save it as UTF-8. If this line looks wrong, so does its text in the generated code.',
      at: [{ file, text, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 }],
    });
  }
  return sources;
}
