/**
 * The JSON of the parts of a `multipart/mixed` response: each time, all that have arrived whole. With a `fetch` that
 * cannot stream, that is all of them at once.
 */
export async function readParts(response: Response, onParts: (parts: unknown[]) => boolean): Promise<void> {
  const [, quoted, bare] = /boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(response.headers.get('content-type') ?? '') ?? [];
  const delimiter = `\r\n--${quoted ?? bare ?? '-'}`;
  // The first delimiter need not have a line before it.
  let rest = '\r\n';
  let tail = rest;
  let isPreamble = true;

  /** Says whether more is wanted. */
  function take(text: string): boolean {
    rest += text;
    // Looking only at what is new keeps a long part from being searched again for each chunk.
    const fresh = tail + text;
    tail = fresh.slice(-delimiter.length);
    if (!fresh.includes(delimiter)) return true;
    const pieces = rest.split(delimiter);
    rest = pieces.pop() ?? '';
    const bodies = pieces.slice(isPreamble ? 1 : 0).map((piece) => piece.slice(piece.indexOf('\r\n\r\n') + 4).trim());
    isPreamble = false;
    const parts = bodies.filter(Boolean).map((body): unknown => JSON.parse(body));
    return parts.length === 0 || onParts(parts);
  }

  const { body } = response;
  if (!body?.getReader || typeof TextDecoder === 'undefined') {
    take(await response.text());
    return;
  }
  const reader = body.getReader();
  const decoder = new TextDecoder();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (take(decoder.decode(chunk.value, { stream: true }))) continue;
    // Reading on to the end lets the connection be used again.
    void reader.read().catch(() => {});
    return;
  }
}
