import { kebabCase } from 'change-case';

const MAX_LENGTH = 50;

/** What a workspace calls its product. Both forms are only letters, digits and separators, so they are safe in any file. */
export interface ProductName {
  /** For package names: `corner-shop`. */
  readonly slug: string;
  /** For headings: `Corner Shop`. */
  readonly title: string;
}

/** A product's name, from its folder's. One with nothing that a package name can hold is `app`. */
export function productName(folder: string): ProductName {
  // No language that the title is written into gives the typographic apostrophe a meaning.
  const text = folder.slice(0, MAX_LENGTH).replaceAll("'", '’');
  const words = text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}’]*/gu) ?? ['app'];
  const plain = words
    .join(' ')
    .normalize('NFKD')
    .replace(/[\p{M}’]/gu, '');
  return {
    slug: kebabCase(plain.replace(/[^a-z\d]+/gi, ' ')) || 'app',
    title: words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(' '),
  };
}
