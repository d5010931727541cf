import { createRequire } from 'node:module';
import { extname } from 'node:path';
import type { Parser } from 'htmlparser2';

/** Some code in a file, and the offset at which it starts there. */
export interface Script {
  readonly code: string;
  readonly start: number;
  readonly lang?: 'ts' | 'tsx' | 'jsx';
}

const FRONTMATTER = /^(\s*(?:<!--[\s\S]*?-->\s*)*---)([\s\S]*?)\n[ \t]*---/;
const EMBER_TEMPLATE = /<template\b[^>]*>[\s\S]*?<\/template>/g;
const JAVASCRIPT_TYPE = /^(module|(text|application)\/(java|type)script)?$/i;

/**
 * The scripts of a Vue, Svelte, Astro or Ember component. The frameworks' compilers are not used: each would have to be
 * installed, and what they give has other line numbers than the file.
 */
export function scriptsOfComponent(file: string, text: string): Script[] {
  const ending = extname(file).toLowerCase();
  if (ending === '.gts' || ending === '.gjs') {
    // `0` may stand wherever a template may: as an expression, and as a member of a class.
    const code = text.replace(EMBER_TEMPLATE, (template) => `0${template.slice(1).replace(/./g, ' ')}`);
    return [{ code, start: 0, lang: 'ts' }];
  }
  const [whole = '', opening = '', code] = (ending === '.astro' && FRONTMATTER.exec(text)) || [];
  const frontmatter: Script[] = code === undefined ? [] : [{ code, start: opening.length, lang: 'ts' }];
  return [...frontmatter, ...scriptElements(' '.repeat(whole.length) + text.slice(whole.length))];
}

function scriptElements(markup: string): Script[] {
  // Loaded on first use, since most projects have no components.
  const html: { Parser: typeof Parser } = createRequire(import.meta.url)('htmlparser2');
  const scripts: Script[] = [];
  let open: Omit<Script, 'code'> | undefined;
  const parser = new html.Parser(
    {
      onopentag(name, { lang = '', type = '' }) {
        if (name !== 'script' || !JAVASCRIPT_TYPE.test(type)) return;
        open = { start: parser.endIndex + 1, lang: /^[jt]sx$/.test(lang) ? 'tsx' : 'ts' };
      },
      onclosetag(name) {
        if (name !== 'script' || !open) return;
        scripts.push({ ...open, code: markup.slice(open.start, parser.startIndex) });
        open = undefined;
      },
    },
    { recognizeSelfClosing: true, lowerCaseTags: false, decodeEntities: false },
  );
  // `<Title>` and `<Textarea>` are components here, and not elements whose content is text.
  parser.end(markup.replace(/(?<=<\/?)[A-Z]/g, 'z'));
  return scripts;
}
