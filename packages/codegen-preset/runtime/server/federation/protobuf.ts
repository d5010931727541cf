/** The fields of a Protocol Buffers message by number, of the few kinds that a trace has. */
export type Message = { readonly [field: number]: Value | readonly Message[] | undefined };

type Value = number | boolean | string | Message;

const VARINT = 0;
const LENGTH_DELIMITED = 2;

/** A message in the binary wire format. Numbers are unsigned integers. */
export function encode(message: Message): Buffer {
  const parts: Uint8Array[] = [];
  for (const [field, values] of Object.entries(message)) {
    for (const value of [values ?? []].flat()) {
      const tag = Number(field) * 8;
      if (typeof value === 'number' || typeof value === 'boolean') parts.push(varints(tag + VARINT, Number(value)));
      else {
        const bytes = typeof value === 'string' ? Buffer.from(value) : encode(value);
        parts.push(varints(tag + LENGTH_DELIMITED, bytes.length), bytes);
      }
    }
  }
  return Buffer.concat(parts);
}

/** Times in nanoseconds pass 32 bits, so it divides where it might shift. */
function varints(...numbers: number[]): Uint8Array {
  const bytes: number[] = [];
  for (let rest of numbers) {
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push((rest % 128) + 128);
    bytes.push(rest);
  }
  return Uint8Array.from(bytes);
}
