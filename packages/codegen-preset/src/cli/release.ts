import { relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { sortBy } from '../collections.ts';
import { messageOf, Report } from '../diagnostics/diagnostic.ts';
import { isVersion, type Release, readReleases } from '../load/releases.ts';
import { checkAgainst } from '../releases/check.ts';
import { clientOperations } from '../releases/client-operations.ts';
import { loadProduct, type Product, versionOf } from '../releases/product.ts';
import { writeRelease } from '../releases/write-release.ts';
import { type Command, count, printDiagnostics, UsageError } from './command.ts';
import { formatVerdict, reportObstacles } from './verdict.ts';

const FLAGS = { config: { type: 'string', short: 'c' }, retire: { type: 'string' } } as const;

/** `graphloom release`. */
export const release: Command = {
  help: `Usage: graphloom release [VERSION] [--config FILE]
       graphloom release --retire VERSION

Records the schema and each client's operations in releases/VERSION.json. A generated server runs those operations
until the release is retired. VERSION is by default the one in package.json.

Options:
  -c, --config FILE     Take the schema and the clients from this config
      --retire VERSION  Stop trusting and protecting that release's operations`,

  async run(args, cwd) {
    const { values: flags, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    const [given, ...others] = [...positionals, ...(flags.retire === undefined ? [] : [flags.retire])];
    if (others.length > 0) throw new UsageError('Give one version.');
    if (given !== undefined && !isVersion(given)) throw new UsageError(`"${given}" is not a version such as 1.2.0.`);

    const report = new Report();
    const product = await loadProduct(cwd, flags.config, report);
    if (product?.root.split(sep).includes('node_modules')) {
      report.error('invalidConfig', {
        message: `The schema comes from an installed package, ${product.root}, whose releases are its author's.`,
        fix: "Run graphloom release in that package's own repository.",
      });
    }
    const releases = product ? readReleases(product.root, report) : [];
    const next =
      product &&
      !report.failed &&
      (flags.retire ? retired(releases, flags.retire, report) : await recorded(product, releases, given, report));
    const file = product && next && !report.failed && written(product, next, report);
    printDiagnostics(report.diagnostics, cwd);
    if (!next || !file) return 1;

    const clients = Object.entries(next.clients).map(
      ([name, manifest]) => `${count(Object.keys(manifest).length, 'operation')} of ${name}`,
    );
    console.log(
      `${flags.retire ? 'Retired' : 'Released'} ${next.version} in ${relative(cwd, file)}: ${['the schema', ...clients].join(', ')}.`,
    );
    return 0;
  },
};

function written({ root }: Product, next: Release, report: Report): string | undefined {
  try {
    return writeRelease(root, next);
  } catch (error) {
    report.error('unwritableOutput', {
      message: `Cannot write the release: ${messageOf(error)}`,
      fix: `Make "releases" in ${root} a folder that you may write to, and move away what is in the way.`,
    });
    return undefined;
  }
}

function retired(releases: readonly Release[], version: string, report: Report): Release | undefined {
  const found = releases.find((candidate) => candidate.version === version);
  if (found) return { ...found, retired: true };
  const known = releases.map((candidate) => candidate.version).join(', ') || 'none yet';
  report.error('unreadableRelease', {
    message: `There is no release ${version}.`,
    fix: `Name one of the releases: ${known}.`,
  });
  return undefined;
}

async function recorded(
  product: Product,
  releases: readonly Release[],
  given: string | undefined,
  report: Report,
): Promise<Release | undefined> {
  const version = given ?? versionOf(product, report);
  const verdict = await checkAgainst(releases, product.schema, report);
  if (verdict.changes.length > 0) console.log(`${formatVerdict(verdict)}\n`);
  reportObstacles(verdict, version, report);
  const existing = releases.find((candidate) => candidate.version === version);
  if (existing?.retired && !report.failed) {
    report.error('versionTooLow', {
      message: `The release ${version} is retired, and recording it again would trust its operations again.`,
      fix: 'Give a later version.',
    });
  }
  if (version === undefined || report.failed) return undefined;

  // Clients may ship again on an unchanged schema. What the earlier builds had stays trusted.
  const clients = { ...existing?.clients };
  for (const [name, manifest] of Object.entries(await clientOperations(product, report))) {
    clients[name] = Object.fromEntries(sortBy(Object.entries({ ...clients[name], ...manifest }), ([hash]) => hash));
  }
  return { version, retired: false, schema: product.schema.model.annotatedSdl.trimEnd().split('\n'), clients };
}
