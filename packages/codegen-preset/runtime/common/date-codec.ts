import type { Codec } from './values.ts';

/** Without an offset, a text would be another instant on each device. */
const INSTANT = /^[+-]?\d{4,6}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/i;

/** An instant as a `Date`. On the wire it is ISO 8601 text with an offset, and it is sent in UTC. */
export const dateCodec: Codec<Date, unknown> = {
  parse(wire) {
    const date = new Date(
      typeof wire === 'string' && INSTANT.test(wire) ? wire.toUpperCase().replace(' ', 'T') : Number.NaN,
    );
    if (Number.isNaN(date.getTime()))
      throw new Error(`${JSON.stringify(wire)} is not an ISO 8601 time with an offset.`);
    return date;
  },
  serialize: (date) => date.toISOString(),
};
