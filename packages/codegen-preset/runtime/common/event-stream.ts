/** One Server-Sent Event. */
export interface ServerEvent {
  readonly event: string;
  readonly data: string;
}

/** The events in a response, as they arrive. `onChunk` hears of all that arrives, and whether it holds a comment. */
export async function* readEvents(
  { body }: Pick<Response, 'body'>,
  onChunk?: (hasComment: boolean) => void,
): AsyncGenerator<ServerEvent> {
  if (!body) throw new Error('Server-Sent Events need a fetch whose responses can be streamed.');
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  let event = '';
  let data: string[] = [];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    // A carriage return at the very end may be half of a line end.
    const lines = (rest + decoder.decode(chunk.value, { stream: true })).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    onChunk?.(lines.some((line) => line.startsWith(':')));
    for (const line of lines) {
      if (line.startsWith('event:')) event = line.slice(6).trim();
      else if (line.startsWith('data:')) data.push(line.slice(5).replace(/^ /, ''));
      else if (line === '' && (event || data.length > 0)) {
        yield { event, data: data.join('\n') };
        event = '';
        data = [];
      }
    }
  }
}
