import type { TaskEventKind } from '../generated/index.ts';

/** A change to a task, by ids alone. Each instance reads the rows, so notices that cross still end on the newest. */
export interface TaskNotice {
  readonly kind: TaskEventKind;
  readonly projectId: string;
  readonly taskId: string;
  readonly commentId?: string;
  readonly attachmentId?: string;
}

/** What instances tell each other. `MISSED` is about every project unless it names one. */
export type Notice =
  | TaskNotice
  | { readonly kind: 'ACCESS_CHANGED'; readonly projectId: string }
  | { readonly kind: 'MISSED'; readonly projectId?: string };

/** Carries notices to every instance, this one included. */
export interface EventBus {
  /** Whether notices are arriving. Listeners get `MISSED` when that ends. */
  isListening(): boolean;
  listen(listener: (notice: Notice) => void): void;
  publish(notice: Notice): void;
}

/** Publishes a notice once the running mutation has committed. */
export function announce({ bus, afterCommit }: { bus: EventBus; afterCommit: (() => void)[] }, notice: Notice): void {
  afterCommit.push(() => bus.publish(notice));
}

/** The bus of a server that has one instance. */
export function localBus(): EventBus {
  const listeners: ((notice: Notice) => void)[] = [];
  return {
    isListening: () => true,
    listen: (listener) => void listeners.push(listener),
    publish(notice) {
      for (const listener of listeners) listener(notice);
    },
  };
}
