// What React Native and Expo add to a bare Hermes, as far as the client uses it. Anything more that the client comes to
// need fails here first, and belongs here only if a phone has it.

class Signal {
  aborted = false;
  listeners = new Set<() => void>();
  addEventListener = (_type: 'abort', listener: () => void) => this.listeners.add(listener);
  removeEventListener = (_type: 'abort', listener: () => void) => this.listeners.delete(listener);
}

class AbortController {
  signal = new Signal();

  abort(): void {
    if (this.signal.aborted) return;
    this.signal.aborted = true;
    for (const listener of this.signal.listeners) listener();
  }
}

class TextDecoder {
  pending = '';

  decode(bytes: Uint8Array): string {
    for (const byte of bytes) this.pending += `%${byte.toString(16).padStart(2, '0')}`;
    try {
      const text = decodeURIComponent(this.pending);
      this.pending = '';
      return text;
    } catch {
      // The last character goes on in the next chunk.
      return '';
    }
  }
}

Object.assign(globalThis, { AbortController, TextDecoder, console: { error: print, warn: print } });
Symbol.asyncIterator ??= Symbol.for('Symbol.asyncIterator');

// A phone's Hermes is newer than this one, and has it built in.
Object.defineProperty(Array.prototype, 'at', {
  value(index: number) {
    return this[index < 0 ? this.length + index : index];
  },
});
