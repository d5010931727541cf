/** The part of a `ws` socket that a heartbeat needs. */
interface Pinged {
  ping(): void;
  terminate(): void;
  on(event: 'pong', listener: () => void): void;
}

const INTERVAL_MS = 12_000;
/** A ping waits behind what the system has already taken, which can be megabytes. A slow reader takes this in a beat. */
const BYTES_PER_BEAT = 200_000;
const MAX_BYTES_AHEAD = 8_000_000;

/** Pings a socket, and ends one whose client no longer answers. */
export class Heartbeat {
  readonly #timer: NodeJS.Timeout;
  #hasAnswered = true;
  #bytesAhead = 0;

  constructor(socket: Pinged, onBeat: () => unknown) {
    socket.on('pong', () => {
      this.#hasAnswered = true;
    });
    this.#timer = setInterval(() => {
      this.#bytesAhead = Math.max(0, this.#bytesAhead - BYTES_PER_BEAT);
      if (this.#hasAnswered) socket.ping();
      else if (this.#bytesAhead === 0) socket.terminate();
      this.#hasAnswered = false;
      onBeat();
    }, INTERVAL_MS).unref();
  }

  noteSent(bytes: number): void {
    this.#bytesAhead = Math.min(MAX_BYTES_AHEAD, this.#bytesAhead + bytes);
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
