import type { Report } from '../diagnostics/diagnostic.ts';
import type { Verdict } from '../releases/check.ts';
import { isEnough } from '../releases/versions.ts';
import { count } from './command.ts';

/** A verdict, for a person. */
export function formatVerdict({ lastRelease, changes, bump, lowestVersion }: Verdict): string {
  if (lastRelease === null) return 'Nothing has been released yet.';
  if (changes.length === 0) return `No change since ${lastRelease}.`;
  const rows = changes.flatMap(({ level, message, breaks }) => [
    `${level.padEnd(9)}  ${message.replace(/\p{Cc}/gu, ' ').slice(0, 300)}`,
    ...breaks.map(({ client, release, operation }) => `             breaks ${operation} in ${client} ${release}`),
  ]);
  return [
    ...rows,
    '',
    `${count(changes.length, 'change')} since ${lastRelease}, for a ${bump} bump: ${lowestVersion} or later.`,
  ].join('\n');
}

/** Reports what keeps a schema from going out: under any version, or under `version` if that is given. */
export function reportObstacles(verdict: Verdict, version: string | undefined, report: Report): void {
  const { breaksReleasedOperations, bump, lastRelease, lowestVersion } = verdict;
  if (breaksReleasedOperations) {
    report.error('brokenRelease', {
      message: 'This schema would break operations that clients have shipped with.',
      fix: 'Keep what they use, with @deprecated. Once a release has no users: graphloom release --retire VERSION',
    });
  }
  if (version !== undefined && lastRelease !== null && !isEnough(version, lastRelease, bump)) {
    report.error('versionTooLow', {
      message: `The version ${version} is too low for the changes since ${lastRelease}.`,
      fix: `Make it ${lowestVersion} or later.`,
    });
  }
}
