import { hasOwn } from '../../common/keys.ts';
import type { Context } from '../core/context.ts';
import type { ChangeLog } from './change-log.ts';
import type { WakeUps } from './feed.ts';

/** How a server keeps `@synced` queries in step. */
export interface SyncOptions {
  /** By default, the memory of this process. */
  readonly log?: ChangeLog;
  readonly wakeUps?: WakeUps | undefined;
  /** How often the log is read without a wake-up, while anyone follows it. Default 1,000. */
  readonly pollMs?: number;
  /** Who a context is, as `logChange(context, { user })` names them. By default, `idempotency.user`. */
  readonly user?: ((context: Context) => string | undefined) | undefined;
  /** Fields, as `Type.field`, that change only when their object or one of their entities is logged, or on Query the user. */
  readonly narrow?: readonly string[];
}

const isFunction = (value: unknown): boolean => typeof value === 'function';
const hasMethods =
  (names: readonly string[]) =>
  (value: unknown): boolean =>
    names.every((name) => isFunction(Object(value)[name]));

const RULES: Readonly<Record<string, readonly [isRight: (value: unknown) => boolean, expected: string]>> = {
  log: [hasMethods(['append', 'position', 'read']), 'a ChangeLog, with append, position and read'],
  wakeUps: [hasMethods(['publish', 'subscribe']), 'an object with publish and subscribe'],
  pollMs: [
    (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
    'a number of milliseconds, 1 or more',
  ],
  user: [isFunction, 'a function'],
  context: [isFunction, 'a function'],
  narrow: [
    (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
    'a list of "Type.field"',
  ],
};

/** Throws on an option that would only fail once a client has come. */
export function checkOptions(options: SyncOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const [isRight, expected] = (hasOwn(RULES, name) && RULES[name]) || [];
    if (!isRight) throw new Error(`There is no option "sync.${name}". There are: ${Object.keys(RULES).join(', ')}.`);
    if (value !== undefined && !isRight(value)) throw new Error(`"sync.${name}" must be ${expected}.`);
  }
}
