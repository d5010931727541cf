/** One device's way to the server, on which answers and streams can be held up, lost and cut. */
export function lineTo(site) {
  const streams = new Set();
  const held = { answers: undefined, streams: undefined };
  const line = {
    isCut: false,
    losesNext: false,
    heard: '',
    requests: 0,
    hold(what) {
      held[what] ??= [];
    },
    /** Lets go what has been held up, in the order that `shuffle` gives for answers. */
    release(what, shuffle = (all) => all) {
      const waiting = held[what] ?? [];
      held[what] = undefined;
      for (const go of what === 'answers' ? shuffle(waiting) : waiting) go();
    },
    cut() {
      line.isCut = true;
      for (const close of [...streams]) close();
    },
    async fetch(url, init) {
      if (line.isCut) throw new TypeError('fetch failed');
      line.requests++;
      const turn = (what) => held[what] && new Promise((resolve) => held[what].push(resolve));
      const controller = new AbortController();
      const response = await site.server.createTestClient(site.app).fetch(url, { ...init, signal: controller.signal });
      if (init.headers.accept !== 'text/event-stream') {
        const [text, isLost] = [await response.text(), line.losesNext];
        line.losesNext = false;
        await turn('answers');
        if (isLost || line.isCut) throw new TypeError('fetch failed');
        line.heard += text;
        return new Response(text, response);
      }

      const close = () => {
        streams.delete(close);
        controller.abort();
      };
      streams.add(close);
      if (init.signal.aborted || line.isCut) close();
      init.signal.addEventListener('abort', close);
      const slow = new TransformStream({
        async transform(bytes, next) {
          await turn('streams');
          if (controller.signal.aborted) return next.error(new TypeError('terminated'));
          line.heard += Buffer.from(bytes);
          next.enqueue(bytes);
        },
      });
      return new Response(response.body.pipeThrough(slow), response);
    },
  };
  return line;
}
