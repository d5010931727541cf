import { Environment, Network, RecordSource, Store } from 'relay-runtime';

/** Relay, which has no outbox and leaves HTTP to its user. */
export function connect(url: string): Environment {
  const network = Network.create(async ({ text }, variables) => {
    const headers = { 'content-type': 'application/json' };
    return (await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query: text, variables }) })).json();
  });
  return new Environment({ network, store: new Store(new RecordSource()) });
}
