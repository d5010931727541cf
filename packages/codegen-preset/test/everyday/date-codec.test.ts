import { expect, test } from 'vitest';
import { dateCodec } from '../../runtime/common/date-codec.ts';

test.each([
  ['2020-02-29t10:00:00.123456z', '2020-02-29T10:00:00.123Z'],
  ['2020-01-01T10:00:00+05:30', '2020-01-01T04:30:00.000Z'],
  ['2020-01-01T10:00:00+0530', '2020-01-01T04:30:00.000Z'],
  ['2020-01-31 23:00-05', '2020-02-01T04:00:00.000Z'],
])('%s is an instant', (wire, instant) => {
  expect(dateCodec.serialize(dateCodec.parse(wire))).toBe(instant);
});

test.each(['2020-02-30T00:00:00Z', '2021-02-29T00:00Z', '2020-01-01T25:00Z', '2020-01-01T10:00', '2020-01-01', 0])(
  '%s is none',
  (wire) => {
    expect(() => dateCodec.parse(wire)).toThrow('is not an ISO 8601 time');
  },
);
