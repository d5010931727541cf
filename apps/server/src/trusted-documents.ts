import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { SettingsError } from './settings.ts';

const manifest = z.record(z.string(), z.string());

/** Reads a client's `persisted-documents.json`. */
export async function readManifest(path: string): Promise<Record<string, string>> {
  try {
    return manifest.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    const reason = error instanceof z.ZodError ? 'It is not a map from ids to operations.' : (error as Error).message;
    throw new SettingsError(`TRUSTED_DOCUMENTS names ${path}, which cannot be used. ${reason}`);
  }
}
