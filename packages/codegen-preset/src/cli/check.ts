import { parseArgs } from 'node:util';
import { Report } from '../diagnostics/diagnostic.ts';
import { readReleases } from '../load/releases.ts';
import { checkAgainst } from '../releases/check.ts';
import { loadProduct, versionOf } from '../releases/product.ts';
import { type Command, printDiagnostics } from './command.ts';
import { formatVerdict, reportObstacles } from './verdict.ts';

const FLAGS = {
  config: { type: 'string', short: 'c' },
  json: { type: 'boolean' },
  publish: { type: 'boolean' },
} as const;

/** `graphloom check`. */
export const check: Command = {
  help: `Usage: graphloom check [--config FILE] [--json] [--publish]

Compares the schema with its last release, and fails if an operation of any release that is not retired would break.
Run it in the schema package, or beside a config.

Options:
  -c, --config FILE  Take the schema from this config
      --json         Print the result as JSON
      --publish      Also fail if the version in package.json is too low for the changes`,

  async run(args, cwd) {
    const { values: flags } = parseArgs({ args, options: FLAGS });
    const report = new Report();
    const product = await loadProduct(cwd, flags.config, report);
    const verdict = product && (await checkAgainst(readReleases(product.root, report), product.schema, report));
    if (product && verdict && !report.failed) {
      console.log(flags.json ? JSON.stringify(verdict, null, 2) : formatVerdict(verdict));
      reportObstacles(verdict, flags.publish ? versionOf(product, report) : undefined, report);
    }
    printDiagnostics(report.diagnostics, cwd);
    return report.failed ? 1 : 0;
  },
};
