/** A request as it leaves the device. */
export interface Sent {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: string;
}

/** A server's answer, and any cookie that comes with it. */
export interface Answer {
  readonly status?: number;
  readonly json?: unknown;
  /** A file's content, in place of `json`. */
  readonly text?: string;
  readonly cookie?: string | undefined;
}

/** The device's side of HTTP. Without a `server` it is offline. */
export const http = {
  server: undefined as ((request: Sent) => Promise<Answer>) | undefined,
  sent: [] as Sent[],
  /** The system's jar, which outlasts the app. */
  cookie: undefined as string | undefined,
};

class NativeResponse extends globalThis.expo.SharedObject {
  received = '';
  code = 200;

  get status(): number {
    return this.code;
  }
  get _rawHeaders(): string[][] {
    return [['content-type', 'application/json']];
  }
  async text(): Promise<string> {
    return this.received;
  }
  async arrayBuffer(): Promise<ArrayBuffer> {
    return Uint8Array.from(Buffer.from(this.received)).buffer;
  }
}

class NativeRequest {
  readonly response: NativeResponse;
  isCancelled = false;

  constructor(response: NativeResponse) {
    this.response = response;
  }

  async start(url: string, init: { credentials: string; headers: string[][] }, body: Uint8Array | null): Promise<void> {
    if (!http.server) throw new Error('The device is offline.');
    const usesJar = init.credentials === 'include';
    const headers = { ...Object.fromEntries(init.headers), ...(usesJar && http.cookie && { cookie: http.cookie }) };
    const request = { url, headers, body: Buffer.from(body ?? []).toString() };
    http.sent.push(request);
    const { status = 200, json, text, cookie = http.cookie } = await http.server(request);
    if (this.isCancelled) throw new Error('Cancelled.');
    if (usesJar) http.cookie = cookie;
    this.response.code = status;
    this.response.received = text ?? JSON.stringify(json);
  }

  cancel(): void {
    this.isCancelled = true;
  }
}

/** The native half of Expo's `fetch`, which uses the jar as both systems do. */
export const ExpoFetchModule = { NativeRequest, NativeResponse };
