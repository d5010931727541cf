import { createContext, createElement, type ReactNode, useContext } from 'react';
import type { Requests } from '../types.ts';

const Context = /* @__PURE__ */ createContext<Requests | undefined>(undefined);

/** Gives the hooks below it their client. */
export function ClientProvider({ client, children }: { client: Requests; children?: ReactNode }): ReactNode {
  return createElement(Context.Provider, { value: client }, children);
}

/** The client of the nearest `ClientProvider`. */
export function useClient(): Requests {
  const client = useContext(Context);
  if (!client) throw new Error('This hook needs a <ClientProvider> above it.');
  return client;
}
