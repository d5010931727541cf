import { type Exchange, makeOperation, type Operation, type SSRData, ssrExchange } from 'urql';
import { map, pipe, tap } from 'wonka';
import { renderedAnswers } from './rendered-answers.ts';

/** The exchange that takes a server's answers to the browser. It stands between the cache and the transport. */
export interface ServerRendering extends Exchange {
  /** On the server: the answers that have come since the last call, as JSON data. */
  extract(): SSRData;
  /** In the browser: takes what `extract` has given. Each answer is used once, in place of a request. */
  restore(answers: SSRData): void;
  /** On the server: React's stream, with each answer in it ahead of the markup that shows it. The browser finds those by itself. */
  inject(html: ReadableStream<Uint8Array>): ReadableStream<Uint8Array>;
}

interface Page {
  querySelectorAll(selector: string): ArrayLike<{ readonly textContent: string | null }>;
}

const MARK = 'data-graphloom';

/** Shared by all clients, so that the next user's does not start with the answers to the last. */
const taken = new WeakSet<object>();

/** Makes that exchange. A server needs one, and one client, for each request. */
export function serverRendering(): ServerRendering {
  const page = (globalThis as { document?: Page }).document;
  const ssr = ssrExchange({ isClient: page !== undefined, includeExtensions: true });
  const extracted = new Set<string>();
  const unused = new Set<string>();

  function extract(): SSRData {
    const news = Object.entries(ssr.extractData()).filter(([key]) => !extracted.has(key));
    for (const [key] of news) extracted.add(key);
    return Object.fromEntries(news);
  }

  function restore(answers: SSRData): void {
    ssr.restoreData(answers);
    for (const key of Object.keys(answers)) unused.add(key);
  }

  function takeFromPage(): Set<string> {
    for (const script of Array.from(page?.querySelectorAll(`script[${MARK}]`) ?? [])) {
      try {
        if (!taken.has(script)) restore(JSON.parse(script.textContent ?? ''));
        taken.add(script);
      } catch {
        // The browser has yet to get the rest of it.
      }
    }
    return unused;
  }

  const exchange: Exchange = (input) => {
    const inner = ssr(input);
    renderedAnswers.set(input.client, takeFromPage);
    return (operations) => inner(pipe(operations, page ? tap(takeFromPage) : map(askingForWhole)));
  };
  return Object.assign(exchange, {
    extract,
    restore,
    inject: (html: ReadableStream<Uint8Array>) => withScripts(html, () => scriptOf(extract())),
  });
}

/** Only a whole answer goes to the browser, so markup that was made from a part of one could not be hydrated. */
function askingForWhole(operation: Operation): Operation {
  const { kind, context } = operation;
  const request = context['graphloom'];
  return request?.onPart
    ? makeOperation(kind, operation, { ...context, graphloom: { ...request, onPart: undefined } })
    : operation;
}

/** JSON is not run, so a content security policy has no quarrel with it. */
function scriptOf(answers: SSRData): string {
  if (Object.keys(answers).length === 0) return '';
  return `<script type="application/json" ${MARK}>${JSON.stringify(answers).replace(/</g, '\\u003c')}</script>`;
}

/** React cuts its chunks anywhere, even inside a tag. But all that it writes in one turn ends between two elements. */
function withScripts(html: ReadableStream<Uint8Array>, nextScript: () => string): ReadableStream<Uint8Array> {
  const reader = html.getReader();
  const decoder = new TextDecoder();
  let reading = reader.read();
  let isFirst = true;

  return new ReadableStream({
    async pull(controller) {
      let text = '';
      let chunk: Awaited<typeof reading> | undefined = await reading;
      const turnEnd = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined)));
      for (; chunk && !chunk.done; chunk = await Promise.race([reading, turnEnd])) {
        text += decoder.decode(chunk.value, { stream: true });
        reading = reader.read();
      }
      const head = isFirst ? text.indexOf('</head>') : 0;
      const at = head >= 0 ? head : (/^<!doctype[^>]*>/i.exec(text)?.[0].length ?? 0);
      isFirst = false;
      controller.enqueue(new TextEncoder().encode(text.slice(0, at) + nextScript() + text.slice(at)));
      if (chunk) controller.close();
    },
    cancel: (reason) => reader.cancel(reason),
  });
}
