import { isRecord } from '../collections.ts';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { readJson, type SchemaPackage } from '../load/schema-package.ts';

/** A package is someone else's text, and a mapping goes into generated code, so it can be only a plain type. */
const PLAIN_TYPE = /^[\w .,|<>[\]]+$/;

/** The scalar mappings that a schema package publishes. */
export function packageScalars(found: SchemaPackage | undefined, report: Report): Record<string, string> {
  if (!found?.scalars) return {};
  try {
    const scalars = readJson(found.scalars);
    if (
      isRecord(scalars) &&
      Object.values(scalars).every((type) => typeof type === 'string' && PLAIN_TYPE.test(type))
    ) {
      return scalars as Record<string, string>;
    }
    throw new Error('it must map each scalar to a plain type, such as "string".');
  } catch (error) {
    report.error('invalidConfig', {
      message: `Cannot use ${found.scalars}: ${messageOf(error)}`,
      fix: 'Correct the file.',
    });
    return {};
  }
}
