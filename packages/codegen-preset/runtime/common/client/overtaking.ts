/**
 * The requests under way whose responses must not overwrite what is about to be written: the response to `own`, or
 * without one an event or a local change. A query overtakes earlier queries. Anything else overtakes all of them, since
 * even a later one may have been read before it. Only a mutation overtakes an earlier mutation.
 */
export function overtakenBy<Ticket extends { readonly kind: 'query' | 'mutation' }>(
  own: Ticket | undefined,
  open: Iterable<Ticket>,
): Ticket[] {
  const all = [...open];
  const place = own ? all.indexOf(own) : 0;
  return all.filter(({ kind }, index) => (kind === own?.kind ? index < place : kind === 'query'));
}
