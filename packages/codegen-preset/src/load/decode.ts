/** What Windows-1252 has at 0x80 to 0x9f. Some Node releases decode that range as Latin-1 control codes. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/**
 * Turns a file's bytes into text with `\n` line ends: UTF-8 or UTF-16, marked or not, and else Windows-1252. Throws at
 * damaged UTF-8.
 */
export function decode(bytes: Buffer): string {
  return decodeBytes(bytes).replace(/\r\n?/g, '\n');
}

function decodeBytes(bytes: Buffer): string {
  const [first, second] = bytes;
  // No source starts with NUL, so a zero beside the first character marks UTF-16 as surely as a byte-order mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    refuseDamagedUtf8(bytes.toString('utf8'));
    return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252.charAt(code.charCodeAt(0) - 0x80));
  }
}

/** Read as Windows-1252 for the sake of a stray byte, every other accent in the file would be garbled. */
function refuseDamagedUtf8(text: string): void {
  const [first = '', ...afterBadBytes] = text.split('\ufffd');
  const good = text.match(/[^\p{ASCII}\ufffd]/gu) ?? [];
  if (good.length <= afterBadBytes.length) return;
  throw new Error(`it is UTF-8, but for a stray byte on line ${first.split('\n').length}.`);
}
