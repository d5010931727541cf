import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';

/** Apollo Client, which has no outbox. */
export const connect = (uri: string): ApolloClient =>
  new ApolloClient({ cache: new InMemoryCache(), link: new HttpLink({ uri }) });
