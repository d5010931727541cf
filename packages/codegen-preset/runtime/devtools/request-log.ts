import type { Clock } from '../common/clock.ts';
import type { OperationKind } from '../common/documents.ts';
import { type Link, type Outcome, outcomeOf, responseOf } from '../common/transport/link.ts';
import { variablesText } from './variables-text.ts';

/** A request as the panel lists it. It holds no headers and no data. */
export interface LoggedRequest {
  readonly id: number;
  readonly name: string | undefined;
  readonly kind: OperationKind | 'synced';
  readonly variables: string;
  readonly startedAt: number;
  /** `open` is for a stream that has connected, and `partial` for an answer with both data and errors. */
  status: 'pending' | 'open' | 'ok' | 'partial' | 'failed' | 'closed' | 'cancelled';
  /** In milliseconds, once it has ended. */
  duration?: number;
  error?: string | undefined;
  /** How many events a stream has brought. */
  events?: number | undefined;
}

const MAX_REQUESTS = 100;

/** A client's latest requests, the newest first. */
export class RequestLog {
  requests: readonly LoggedRequest[] = [];
  private readonly clock: Clock;
  private readonly onChange: () => void;
  private lastId = 0;

  constructor(clock: Clock, onChange: () => void) {
    this.clock = clock;
    this.onChange = onChange;
  }

  readonly link: Link = async (request, next) => {
    const { name, kind, sync, events } = request;
    const logged: LoggedRequest = {
      id: ++this.lastId,
      name,
      kind: sync && events ? 'synced' : kind,
      variables: variablesText(request.variables),
      startedAt: this.clock.now(),
      status: 'pending',
      events: events && 0,
    };
    const note = (change: Partial<LoggedRequest>): void => {
      Object.assign(logged, change);
      this.onChange();
    };
    this.requests = [logged, ...this.requests.slice(0, MAX_REQUESTS - 1)];
    this.onChange();

    const watched: typeof events = events && {
      ...events,
      opened() {
        note({ status: 'open' });
        events.opened();
      },
      next(response) {
        note({ events: (logged.events ?? 0) + 1 });
        events.next(response);
      },
    };
    const outcome = await outcomeOf(next(watched ? { ...request, events: watched } : request));
    const { error } = outcome;
    note({
      status: statusOf(outcome, Boolean(events)),
      duration: this.clock.now() - logged.startedAt,
      error: error && error.kind !== 'aborted' ? `${error.code ?? error.kind}: ${error.message}` : undefined,
    });
    return responseOf(outcome);
  };

  clear(): void {
    this.requests = [];
    this.onChange();
  }
}

function statusOf({ response, error }: Outcome<unknown>, isStream: boolean): LoggedRequest['status'] {
  if (!error) return isStream ? 'closed' : 'ok';
  if (error.kind === 'aborted') return isStream ? 'closed' : 'cancelled';
  return response?.data ? 'partial' : 'failed';
}
