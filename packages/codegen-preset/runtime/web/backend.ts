import { gql, stringifyDocument } from 'urql';
import type { Backend } from '../common/client/backend.ts';
import type { Session } from '../common/client/session.ts';
import { systemClock } from '../common/clock.ts';
import type { Data, Variables } from '../common/documents.ts';
import type { Entry } from '../common/outbox/entry.ts';
import type { Disk } from '../common/storage/disk.ts';
import { convert, type Plan } from '../common/values.ts';
import { type RunUpdaters, storeBackend } from '../store/backend.ts';
import { type Cache, createCache } from '../store/cache.ts';
import { Keeper } from '../store/keeper.ts';
import { Store } from '../store/store.ts';
import { updaterRunner } from '../store/updaters.ts';
import { withCompiler } from './cache.ts';
import { type Compiler, compilerFor, type WebOperation } from './compiler.ts';
import { keepExtensions } from './extensions.ts';
import type { Facts } from './facts.ts';
import { FORMAT, migrate } from './migration.ts';
import type { WebOptions } from './options.ts';
import { compile } from './shapes.ts';

/** What rules work on. */
export interface RuleHost {
  readonly facts: Facts;
  readonly store: Store;
  readonly cache: Cache;
  readonly disk: Disk;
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
type Memento = {
  readonly document: string;
  readonly scalars?: Plan | undefined;
  readonly inputs?: Plan | undefined;
  /** That version leaves this out. Its optimistic data goes by field names. */
  readonly byResponseKey?: true;
};

/** The compiled store, as the backend of a client whose documents are syntax trees. */
export function webBackend(
  facts: Facts,
  options: WebOptions,
  rulesOf: RulesOf,
  disk: Disk,
  prepare: Session['prepare'],
): { backend: Backend; compiler: Compiler; rules: Rules | undefined } {
  const { clock = systemClock, updaters = {} } = options;
  const store = new Store(facts.queryType, facts.connections?.pageJoiner(options.merge));
  const keeper = new Keeper(store, disk, clock, FORMAT, options.maxCacheSize);
  const [compiler, local] = [compilerFor(facts, false), compilerFor(facts, true)];
  const cache = createCache(store, facts, prepare, () => keeper.collect(true));
  const rules = rulesOf?.({ facts, store, cache, disk, local });
  const runNamed = updaterRunner(updaters, withCompiler(cache, compiler, local), facts, disk);
  const restored = new Map<string, WebOperation & Omit<Memento, 'document'>>();

  function operationOf({ name = '', memento }: Entry): WebOperation | undefined {
    const { document: text, ...rest } = (memento ?? {}) as Memento;
    const id = JSON.stringify(memento);
    if (text && !restored.has(id)) {
      const document = gql(text);
      const shape = compile(facts, document, rest.scalars, false);
      restored.set(id, { ...(rest as object), kind: 'mutation', name, fragments: [], document, shape });
    }
    return restored.get(id);
  }

  const runAll: RunUpdaters = (...args) => {
    rules?.update(...args);
    runNamed(...args);
  };
  const backend = storeBackend(store, keeper, facts, runAll, operationOf) as Backend<WebOperation>;
  const { setGuesses } = backend;
  const own: Partial<Backend<WebOperation & Omit<Memento, 'document'>>> = {
    load: (freshness) => migrate(disk, clock, facts.queryType).then(() => keeper.load(freshness)),
    detached: ({ scalars }, _variables, data) => keepExtensions(data, convert(facts, scalars, data, 'parse')),
    mementoOf: ({ document, scalars, inputs }): Memento => ({
      document: stringifyDocument(document as never),
      scalars,
      inputs,
      byResponseKey: true,
    }),
    setGuesses: (guesses) =>
      setGuesses(
        guesses.map((guess) => {
          const { operation, variables, data } = guess;
          const isCurrent = operation.source || operation.byResponseKey;
          return isCurrent || !rules ? guess : { ...guess, data: rules.upgrade(operation, variables, data) };
        }),
      ),
  };
  return { backend: Object.assign(backend, own) as Backend, compiler, rules };
}
