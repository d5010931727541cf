import { Fifo } from '../core/fifo.ts';
import { type Limits, timerFor } from '../core/limits.ts';

/** A connection, as an outlet needs it. */
export interface Wire {
  /** Sends a message or a part of one, and calls `done` once the system has taken it or the connection has failed. */
  write(part: Buffer, isLast: boolean, done: () => void): void;
  /** Called when the reader has taken something while more was waiting, which shows that it is there. */
  onProgress?(): void;
  /** Called once, for a reader that has to go. */
  cutOff(): void;
}

/** A large message goes in parts, so that its reader's progress can be seen. */
const PART_BYTES = 2 ** 16;
const WINDOW_BYTES = 4 * PART_BYTES;
const MESSAGE_OVERHEAD = 128;
/** A socket's operations can all end at once, before any has had to wait. */
const ANSWERS_AT_ONCE = 4;

/** Sends messages in order, at the pace of their reader. */
export class Outlet {
  readonly #wire: Wire;
  readonly #limits: Limits;
  readonly #queue = new Fifo<Buffer>();
  /** Bytes that the system has not taken yet, and the part of them that the wire has. */
  #unsent = 0;
  #writing = 0;
  #room: { readonly promise: Promise<void>; resolve(): void; readonly stall: NodeJS.Timeout | undefined } | undefined;
  #onEmpty: (() => void) | undefined;
  #isClosed = false;

  constructor(wire: Wire, limits: Limits) {
    this.#wire = wire;
    this.#limits = limits;
  }

  /** Takes a message, and gives what the sender of another must wait for, if anything. */
  send(text: string): Promise<void> | undefined {
    const { subscriberBufferBytes, answerBytes } = this.#limits;
    if (this.#unsent > subscriberBufferBytes + ANSWERS_AT_ONCE * answerBytes) this.#cutOff();
    if (this.#isClosed) return undefined;
    this.#enqueue(text);
    return this.room();
  }

  /** What to wait for until the buffer has room. A reader that leaves it full for too long is cut off. */
  room(): Promise<void> | undefined {
    if (this.#isClosed || this.#unsent <= this.#limits.subscriberBufferBytes) return undefined;
    if (!this.#room) {
      let resolve = (): void => {};
      const promise = new Promise<void>((done) => {
        resolve = done;
      });
      this.#room = { promise, resolve, stall: timerFor(this.#limits.subscriberStallMs, () => this.#cutOff()) };
    }
    return this.#room.promise;
  }

  /** Takes no more messages but `last`, and calls `done` once the wire has all of them. */
  end(last: string, done: () => void): void {
    this.#close();
    this.#onEmpty = done;
    this.#enqueue(last);
  }

  /** Drops what is waiting, for a connection that has gone. */
  destroy(): void {
    this.#queue.clear();
    this.#close();
  }

  #enqueue(text: string): void {
    if (text !== '') {
      const message = Buffer.from(text);
      this.#unsent += message.length + MESSAGE_OVERHEAD;
      this.#queue.push(message);
    }
    this.#flush();
  }

  #flush(): void {
    while (this.#writing < WINDOW_BYTES) {
      const message = this.#queue.shift();
      if (!message) break;
      const isLast = message.length <= PART_BYTES;
      if (!isLast) this.#queue.unshift(message.subarray(PART_BYTES));
      const bytes = isLast ? message.length + MESSAGE_OVERHEAD : PART_BYTES;
      this.#writing += bytes;
      this.#wire.write(isLast ? message : message.subarray(0, PART_BYTES), isLast, () => this.#written(bytes));
    }
    if (this.#queue.size > 0) return;
    const done = this.#onEmpty;
    this.#onEmpty = undefined;
    done?.();
  }

  #written(bytes: number): void {
    this.#writing -= bytes;
    this.#unsent -= bytes;
    if (this.#queue.size > 0) this.#wire.onProgress?.();
    if (this.#unsent <= this.#limits.subscriberBufferBytes) this.#makeRoom();
    else this.#room?.stall?.refresh();
    this.#flush();
  }

  #makeRoom(): void {
    clearTimeout(this.#room?.stall);
    this.#room?.resolve();
    this.#room = undefined;
  }

  #close(): void {
    this.#isClosed = true;
    this.#makeRoom();
  }

  #cutOff(): void {
    if (this.#isClosed) return;
    this.#close();
    this.#wire.cutOff();
  }
}
