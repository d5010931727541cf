import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The files that one run adds to a project. It never replaces one, and can take back what it has added. */
export class NewFiles {
  readonly #root: string;
  readonly #created: string[] = [];

  constructor(root: string) {
    this.#root = root;
  }

  /** Writes a file unless there is one, and says whether it did. Throws if the disk refuses. */
  add(path: string, text: string): boolean {
    const file = join(this.#root, path);
    const firstNewFolder = mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(file, text, { flag: 'wx' });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      throw error;
    }
    this.#created.push(firstNewFolder ?? file);
    return true;
  }

  /** Removes the files, and the folders that were made for them. */
  undo(): void {
    for (const path of this.#created.splice(0)) rmSync(path, { recursive: true, force: true });
  }
}
