import type { Fetch } from '../common/transport/http.ts';

/** The part of an Axios instance that is used here. */
export interface AxiosLike {
  request(config: object): Promise<{ status: number; data: unknown; headers: object }>;
}

/** A `fetch` that sends through an Axios instance, with its defaults and interceptors. */
export function axiosFetch(axios: AxiosLike): Fetch {
  return async (url, { method, headers, body, signal }) => {
    const isStream = (headers as Record<string, string>)['accept'] === 'text/event-stream';
    const config = { url, method, headers, data: body, signal, responseType: isStream ? 'stream' : 'text' };
    // Axios throws for a failure status, which its interceptors rely on, but there it is still an answer.
    const response = await axios.request(config).catch((error) => error?.response ?? Promise.reject(error));
    const type = String(response.headers['content-type'] ?? '');
    return new Response(response.data || null, { status: response.status, headers: { 'content-type': type } });
  };
}
