import type { Variables } from '../common/documents.ts';
import { stableStringify } from '../common/keys.ts';
import { RootRecord, type Scope, type StoreRecord, UNREAD, type View, type Views } from './record.ts';
import type { Shape } from './shape.ts';

/** Finds a store's views, by their record, shape and variables. */
export class Scopes {
  readonly all = new Map<string, Scope>();
  /** A result that does not depend on the variables is in one of these, shared by every query that includes it. */
  readonly masked: Scope;
  readonly unmasked: Scope;
  /** How many views and scopes have been made since they were last pruned. */
  churn = 0;
  private readonly store: Views;
  private readonly root: StoreRecord;

  constructor(store: Views, root: StoreRecord) {
    this.store = store;
    this.root = root;
    this.masked = this.of({}, true);
    this.unmasked = this.of({}, false);
  }

  /** The scope of some variables, made on first use. */
  of(variables: Variables | undefined, masked: boolean): Scope {
    if (!variables) return masked ? this.masked : this.unmasked;
    const text = stableStringify(variables);
    let scope = this.all.get(masked + text);
    if (!scope) {
      scope = { store: this.store, variables: JSON.parse(text), masked, root: new RootRecord(this.root['__typename']) };
      this.all.set(masked + text, scope);
      this.churn++;
    }
    return scope;
  }

  /** The view of a shape on a record, made on first use. */
  viewOf(record: StoreRecord, shape: Shape | undefined, scope: Scope): View {
    const own = shape?.usesVariables ? scope : scope.masked && shape ? this.masked : this.unmasked;
    const source = record === this.root ? own.root : record;
    let view = source.$views;
    while (view !== undefined && (view.shape !== shape || view.scope !== own)) view = view.next;
    if (view !== undefined) return view;
    this.churn++;
    view = {
      record: source,
      shape,
      scope: own,
      next: source.$views,
      data: undefined,
      stale: UNREAD,
      dependents: undefined,
    };
    source.$views = view;
    return view;
  }
}
