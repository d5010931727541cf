import type { Codec } from './values.ts';

/** Without an offset, a text would be another instant on each device. */
const INSTANT = /^([+-]?\d{4,6}-\d\d-(\d\d))[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?)$/i;

/** An instant as a `Date`. On the wire it is ISO 8601 text with an offset, and it is sent in UTC. */
export const dateCodec: Codec<Date, unknown> = {
  parse(wire) {
    const [, date, day, time, hours, minutes = '00'] = (typeof wire === 'string' && INSTANT.exec(wire)) || [];
    // `Date` would take 30 February for a day in March.
    const isDay = new Date(`${date}T00:00Z`).getUTCDate() === Number(day);
    const instant = new Date(isDay ? `${date}T${time}${hours ? `${hours}:${minutes}` : 'Z'}` : Number.NaN);
    if (Number.isNaN(instant.getTime()))
      throw new Error(`${JSON.stringify(wire)} is not an ISO 8601 time with an offset.`);
    return instant;
  },
  serialize: (date) => date.toISOString(),
};
