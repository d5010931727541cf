import type { Cache, CacheExchangeOpts, ResolveInfo } from '@urql/exchange-graphcache';
import type { Data, Variables } from '../../common/documents.ts';
import type { Disk } from '../../common/storage/disk.ts';
import { convert } from '../../common/values.ts';
import type { WebOperation } from '../documents.ts';
import type { Facts } from '../facts.ts';
import type { Edit } from './edits.ts';
import { DONE, rootFieldsOf, writtenArguments } from './syntax.ts';
import { type WebCache, webCache } from './updates.ts';

type UserFunction = (...args: never[]) => unknown;
type Hook = (parent: Data, args: Variables, cache: Cache, info: ResolveInfo) => void;

/** A user's `updates` and `optimistic`, without their project's types. */
export interface UserConfig {
  readonly updates?:
    | Readonly<Record<string, Readonly<Record<string, UserFunction | undefined>> | undefined>>
    | undefined;
  readonly optimistic?: Readonly<Record<string, UserFunction | undefined>> | undefined;
}

/** What the write under way is for. */
export interface Writing {
  readonly operation?: WebOperation;
  /** Whether the user's updaters run, and who hears of the edits that they make through the helpers. */
  readonly onEdit?: (edit: Edit) => void;
  /** For a layer: its data by response key. With `asks`, it is filled in from the user's `optimistic`. */
  readonly guess?: Record<string, unknown>;
  readonly asks?: boolean;
  readonly atEnd?: Edit;
  /** Fields that failed on the server have been left out of the data. */
  readonly hasFailures?: boolean;
}

/** An index in an embedded object's key. */
const IN_A_LIST = /\.\d+(\.|$)/;

/** Asked about the very object that it is writing, Graphcache answers with that one's place. */
const isKeyless = (cache: Cache, data: Data): boolean => cache.keyOfEntity({ ...data } as never) === null;

/** Graphcache's `updates` and `optimistic` for every type and field, which lead to the user's own. */
export class Hooks {
  readonly options: Pick<CacheExchangeOpts, 'updates' | 'optimistic' | 'logger'>;
  private readonly facts: Facts;
  private readonly config: UserConfig;
  private readonly disk: Disk;
  private writing: Writing = {};
  /** A user's function is running. What it writes is its own business. */
  private isInUserCode = false;
  private roots: { key: string; name: string }[] = [];
  /** The fields that this write has given to each keyless item of a list. */
  private readonly items = new Map<string, Set<string>>();

  constructor(facts: Facts, config: UserConfig, disk: Disk) {
    this.facts = facts;
    this.config = config;
    this.disk = disk;
    const always = <T>(value: T): Record<string, T> => new Proxy({}, { get: () => value });
    const guess = (args: Variables, cache: Cache, info: ResolveInfo): unknown => this.guess(args, cache, info);
    // With an updater on every mutation, Graphcache also stops dropping all of a type when one is created.
    const update: Hook = (...args) => this.update(...args);
    const fields = new Proxy({}, { get: () => (this.isInUserCode ? undefined : update) });
    const logger: CacheExchangeOpts['logger'] = (severity, message) => {
      // The schema's outline has no fields, so every one looks unknown. The generator has checked them.
      const isFalseAlarm =
        message.startsWith('Invalid field:') || (this.writing.hasFailures && message.startsWith('Invalid undefined:'));
      if (severity !== 'debug' && !isFalseAlarm) console[severity](message);
    };
    this.options = { updates: always(fields), optimistic: always(guess), logger } as Hooks['options'];
  }

  /** Runs one write. */
  during(writing: Writing, write: () => void): void {
    this.writing = writing;
    this.roots =
      writing.operation && writing.operation.kind !== 'query' ? rootFieldsOf(writing.operation.document) : [];
    this.items.clear();
    // A stored entry can name a type that the schema has since dropped, which Graphcache throws on.
    this.disk.safely(write);
    this.writing = {};
  }

  private guess(args: Variables, cache: Cache, info: ResolveInfo): unknown {
    const { guess = {}, asks, operation } = this.writing;
    const name = info.fieldName;
    const { key = name } = this.roots.find((root) => root.name === name) ?? {};
    const ask = asks && this.config.optimistic?.[name];
    if (ask) guess[key] = this.call(ask, this.argumentsOf(name, args), this.cacheFor(cache), info);
    return asks ? convert(this.facts, operation?.scalars, guess, 'serialize')[key] : guess[key];
  }

  private update(...[parent, args, cache, info]: Parameters<Hook>): void {
    const { parentTypeName: type, fieldName: name, parentKey } = info;
    const { operation, onEdit, guess, atEnd } = this.writing;
    if (name === DONE) {
      this.forgetOtherFields(cache);
      atEnd?.(cache);
    } else if (type === this.facts.roots.mutation || type === this.facts.roots.subscription) {
      const index = this.roots.findIndex((root) => root.name === name);
      const [{ key = name } = {}] = index < 0 ? [] : this.roots.splice(index, 1);
      const update = onEdit && (!guess || guess[key] !== undefined) && this.config.updates?.[type]?.[name];
      if (!update) return;
      const result = {
        [name]: convert(this.facts, operation?.scalars, { [key]: parent[guess ? name : key] }, 'parse')[key],
      };
      this.call(update, result, this.argumentsOf(name, args), this.cacheFor(cache), info);
    } else if (IN_A_LIST.test(parentKey) && isKeyless(cache, parent)) {
      this.items.set(parentKey, (this.items.get(parentKey) ?? new Set()).add(info.parentFieldKey));
    }
  }

  /** Graphcache keys such items by position, so one would keep the fields of whatever stood there before. */
  private forgetOtherFields(cache: Cache): void {
    for (const [key, written] of this.items) {
      for (const { fieldKey, fieldName, arguments: args } of cache.inspectFields(key)) {
        if (fieldName !== '__typename' && !written.has(fieldKey)) cache.invalidate(key, fieldName, args);
      }
    }
  }

  private call(user: UserFunction, ...args: unknown[]): unknown {
    let result: unknown;
    this.isInUserCode = true;
    this.disk.safely(() => {
      result = user(...(args as never[]));
    });
    this.isInUserCode = false;
    return result;
  }

  private argumentsOf(field: string, args: Variables): Variables {
    return convert(this.facts, this.facts.argumentPlans?.[field], writtenArguments(args), 'parse');
  }

  private cacheFor(cache: Cache): WebCache {
    return webCache(cache, this.facts, this.writing.onEdit ?? (() => {}));
  }
}
