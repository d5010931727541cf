const page = (statusCode) => ({
  statusCode,
  headers: { 'content-type': 'text/html' },
  body: `<!doctype html><title>${statusCode}</title>`,
});

/** What can happen to one request: whether the server gets it, and what the client gets in place of its answer. */
export const FAULTS = {
  'lost answer': { isServed: true, answer: 'failure' },
  'answer that never comes': { isServed: true, answer: 'silence' },
  'login page (200)': { isServed: false, answer: page(200) },
  'proxy page (503)': { isServed: false, answer: page(503) },
  'proxy page (502) after the server has run': { isServed: true, answer: page(502) },
};

const OFFLINE = { isServed: false, answer: 'failure' };

/** Far past any history's budget. From here on nothing is answered, so that a client that loops comes to an end. */
const MAX_REQUESTS = 1500;

/** The way to the server. Each leg takes its own time, so requests and answers overtake each other. */
export class Network {
  isOffline = false;
  /** The names of the faults that the next requests meet. */
  faults = [];
  /** Every attempt, whether it got anywhere or not. */
  requests = [];
  /** A request has failed since the device last said that it is online. */
  hasFailed = false;
  #timeline;
  #post;
  #latency;

  constructor(timeline, post, latency) {
    this.#timeline = timeline;
    this.#post = post;
    this.#latency = latency;
  }

  get isFlooded() {
    return this.requests.length >= MAX_REQUESTS;
  }

  /** A `fetch` for one launch of the app. What it has sent still reaches the server after its death. */
  fetchFor(launch) {
    const timeline = this.#timeline;
    return (_url, { headers, body, signal }) =>
      new Promise((resolve, reject) => {
        if (launch.isDead || this.isFlooded) return;
        const { operationName: name, variables = {} } = JSON.parse(body);
        const fault = this.isOffline ? 'offline' : this.faults.shift();
        const { isServed, answer } = this.isOffline ? OFFLINE : (FAULTS[fault] ?? { isServed: true });
        const request = { name, variables, fault, sentAt: timeline.now, endedAt: Number.POSITIVE_INFINITY };
        this.requests.push(request);
        // For its client, this one fails only when it times out.
        if (answer === 'silence') {
          signal.addEventListener('abort', () => {
            this.hasFailed = true;
          });
        }

        const deliver = (given) => {
          request.endedAt = timeline.now;
          if (launch.isDead) request.fault ??= 'the app is gone';
          if (this.isOffline) request.fault ??= 'cut off';
          this.hasFailed ||= request.fault !== undefined;
          if (launch.isDead || given === 'silence') return;
          if (this.isOffline || given === 'failure') reject(new TypeError('fetch failed'));
          else resolve(responseOf(given));
        };
        timeline.after(isServed ? this.#latency() : 0, async () => {
          const served = isServed ? await this.#post(headers, body) : undefined;
          request.answer = served?.body;
          timeline.after(this.#latency(), () => deliver(answer ?? served));
        });
      });
  }
}

/** A real `Response` reads its body through a stream, which costs more than the rest of a request. */
function responseOf({ statusCode: status, headers, body }) {
  return { status, ok: status < 300, headers: { get: (name) => headers[name] ?? null }, text: async () => body };
}
