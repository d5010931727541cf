import { type AnyClient, compiled, sessionOf } from '../client/sessions.ts';
import type { TypedFragment, Variables } from '../common/documents.ts';
import { equal } from '../common/equal.ts';
import { recordOfEntity } from '../store/cache.ts';
import type { Entity } from '../store/entities.ts';
import type { View } from '../store/record.ts';

/** A fragment's data on one entity, over time. It is `null` unless the cache has every field. */
export interface FragmentSource<Data> {
  read(): Data | null;
  /** Calls `listener` now and after each change. */
  subscribe(listener: (data: Data | null) => void): { unsubscribe(): void };
}

/** Follows a fragment on the entity with this key, in the cache alone. A temporary id leads to the real one. */
export function watchFragment<Data>(
  client: AnyClient,
  fragment: TypedFragment<Data, unknown, unknown>,
  entity: Entity,
  variables?: Variables,
): FragmentSource<Data> {
  const session = sessionOf(client);
  const { store, facts, queue, watchers, storage } = session;
  const { shape, defaults } = compiled(session, fragment);
  const paths = Object.keys(entity).map((field) => [field]);
  let last: Data | null = null;

  function viewNow(): View {
    const key = queue.resolve(entity, () => paths).variables;
    const record = recordOfEntity(store, facts, key, entity.__typename ?? shape.type);
    return store.view(record, shape, { ...defaults, ...variables }, facts.masking ?? false);
  }

  function read(): Data | null {
    const data = (store.read(viewNow()) ?? null) as Data | null;
    if (!equal(data, last)) last = data;
    return last;
  }

  // A key with a part missing throws now, while there is a caller to hear of it.
  viewNow();
  return {
    read,
    subscribe(listener) {
      let view: View | undefined;
      let stopWatching = (): void => {};
      let told: Data | null | undefined;
      function look(): void {
        if (view !== viewNow()) {
          stopWatching();
          view = viewNow();
          stopWatching = store.watch(view, look);
        }
        if (told === read()) return;
        told = last;
        storage.safely(() => listener(last));
      }
      watchers.all.add(look);
      look();
      return {
        unsubscribe() {
          watchers.all.delete(look);
          stopWatching();
        },
      };
    },
  };
}
