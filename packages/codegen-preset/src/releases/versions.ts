import { gt, gte, inc, major } from 'semver';

/** How far a version must move. */
export type Bump = 'none' | 'patch' | 'minor' | 'major';

/** The lowest version after a bump. Before 1.0.0 everything is one place further right, as npm's `^` has it. */
export function lowestAfter(version: string, bump: Bump): string {
  if (bump === 'none') return version;
  const step = major(version) > 0 ? bump : bump === 'major' ? 'minor' : 'patch';
  return inc(version, step) ?? version;
}

/** Whether a version may follow `last` after a bump. A prerelease counts as the version that it leads to. */
export function isEnough(version: string, last: string, bump: Bump): boolean {
  if (version === last) return bump === 'none';
  return gt(version, last) && gte(version.replace(/-.*/, ''), lowestAfter(last, bump));
}
