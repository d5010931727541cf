import { z } from 'zod';

const day = z.iso.date();

/** How the schema's scalars are read and written. No argument is a `DateTime`. */
export const scalars = {
  DateTime: { serialize: (value: Date): string => value.toISOString() },
  LocalDate: {
    parseValue(value: unknown): string {
      const { data } = day.safeParse(value);
      // Postgres has no year zero.
      if (!data || data.startsWith('0000')) throw new Error('A LocalDate is a day such as "2031-04-05".');
      return data;
    },
  },
};
