import { gql, stringifyDocument } from 'urql';
import type { Platform } from '../client/platform.ts';
import { systemClock } from '../common/clock.ts';
import type { Data, Variables } from '../common/documents.ts';
import { convert, type Plan } from '../common/values.ts';
import type { UserStorage } from '../storage/user-storage.ts';
import type { Cache } from '../store/cache.ts';
import type { Store } from '../store/store.ts';
import { type RunUpdaters, updaterRunner } from '../store/updaters.ts';
import { withCompiler } from './cache.ts';
import { type Compiler, compilerFor, type WebOperation } from './compiler.ts';
import type { Facts } from './facts.ts';
import { migrate } from './migration.ts';
import type { WebOptions } from './options.ts';
import { compile } from './shapes.ts';

/** What rules work on. */
export interface RuleHost {
  readonly facts: Facts;
  readonly store: Store;
  readonly cache: Cache;
  readonly storage: UserStorage;
  /** Compiles documents for updaters. */
  readonly local: Compiler;
}

/** A client's `optimistic` and `updates`, which go by root field. */
export interface Rules {
  /** What `optimistic` expects of a call. It is asked once, so that a temporary id stays the same. */
  expect(mutation: WebOperation, variables: Variables): Data | undefined;
  /** Optimistic data that was stored by field names, by response keys. */
  upgrade(mutation: WebOperation, variables: Variables, data: Data): Data;
  readonly update: RunUpdaters;
}

/** Gives a client's rules, if it has any. A project that cannot have any ships none of their code. */
export type RulesOf = ((host: RuleHost) => Rules) | undefined;

/** What an outbox entry holds of its document. Tabs of the version that stored `web-1` read and write these too. */
type StoredDocument = {
  readonly document: string;
  readonly scalars?: Plan | undefined;
  readonly inputs?: Plan | undefined;
  /** That version leaves this out. Its optimistic data goes by field names. */
  readonly byResponseKey?: true;
};

/** The web's part of a session. */
export interface WebPlatform extends Platform {
  readonly compiler: Compiler;
  readonly rules: Rules | undefined;
}

/** The store's way with documents that are syntax trees. */
export function webPlatform(given: Omit<RuleHost, 'local'>, options: WebOptions, rulesOf: RulesOf): WebPlatform {
  const { facts, cache, storage } = given;
  const { clock = systemClock, updaters = {} } = options;
  const [compiler, local] = [compilerFor(facts, false), compilerFor(facts, true)];
  const rules = rulesOf?.({ ...given, local });
  const runNamed = updaterRunner(updaters, withCompiler(cache, compiler, local), facts, storage);
  const restored = new Map<string, WebOperation>();

  return {
    compiler,
    rules,
    migrate: () => migrate(storage, clock, facts.queryType),
    detached: (operation, variables, data) =>
      facts.deferredShapes?.readUnfinished(facts, operation, variables, data) ??
      convert(facts, operation.scalars, data, 'parse'),

    runUpdaters: (...args) => [rules?.update(...args), runNamed(...args)].includes(true),

    documentOf({ document, scalars, inputs }: WebOperation): StoredDocument {
      return { document: stringifyDocument(document as never), scalars, inputs, byResponseKey: true };
    },

    restore({ name = '', memento, variables, update, optimistic }) {
      const { document: text, byResponseKey, ...plans } = (memento ?? {}) as StoredDocument;
      if (!text) return undefined;
      const id = text + JSON.stringify(plans);
      if (!restored.has(id)) {
        const document = gql(text);
        const shape = compile(facts, document, plans.scalars, false);
        restored.set(id, { ...(plans as object), kind: 'mutation', name, fragments: [], document, shape });
      }
      const operation = restored.get(id) as WebOperation;
      const isCurrent = byResponseKey || !rules || !optimistic;
      return {
        operation,
        variables,
        update,
        optimistic: isCurrent ? optimistic : rules.upgrade(operation, variables, optimistic),
      };
    },
  };
}
