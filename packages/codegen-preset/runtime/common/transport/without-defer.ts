import type { ResponseBody } from '../errors.ts';
import type { Link, Request } from './link.ts';

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;

/** A string comes first, so that nothing inside one is taken for a directive. */
const DEFER = new RegExp(String.raw`(${STRING})|@defer\b(?:\((?:${STRING}|[^)"])*\))?`, 'g');

/** How graphql-js, graphql-java, Hot Chocolate and others say that they do not know it, or have it turned off. */
function refusesDefer({ data, errors }: ResponseBody<unknown>): boolean {
  const isRefusal = (message: string): boolean =>
    /\bdefer\b/i.test(message) && /unknown|not (supported|defined|allowed|found)|unsupported|disabled/i.test(message);
  return !data && (errors?.some(({ message }) => isRefusal(message)) ?? false);
}

/** A request for the same data, with neither `@defer` nor the variables that only it has used. */
function plain<Data, V>(request: Request<Data, V>, written: string): Request<Data, V> {
  const freed = new Set<string>();
  let text = written.replace(DEFER, (directive, string?: string) => {
    if (string) return string;
    for (const name of directive.replace(new RegExp(STRING, 'g'), '').match(/\$\w+/g) ?? []) freed.add(name.slice(1));
    return ' ';
  });
  const variables: Record<string, unknown> = { ...(request.variables as object) };
  for (const name of freed) {
    if (text.match(new RegExp(String.raw`\$${name}\b`, 'g'))?.length !== 1) continue;
    const declaration = String.raw`\$${name}\s*:\s*\w+!?(?:\s*=\s*(?:${STRING}|\w+))?`;
    text = text.replace(new RegExp(String.raw`\([\s,]*${declaration}[\s,]*\)|${declaration}`), ' ');
    delete variables[name];
  }
  // It is no longer the text that the id stands for.
  return { ...request, text, hash: undefined, variables: variables as V };
}

/** Wraps the link for persisted ids. Once the server has refused `@defer`, operations are sent without it. */
export function withoutDefer(persisted: Link): Link {
  let isRefused = false;
  return async (request, next) => {
    const { text } = request;
    if (!text?.includes('@defer')) return persisted(request, next);
    if (!isRefused) {
      const response = await persisted(request, next);
      if (!refusesDefer(response)) return response;
      // Another server, or only a subscription, says nothing about the next query.
      isRefused ||= request.kind === 'query' && !request.via?.url;
    }
    return persisted(plain(request, text), next);
  };
}
