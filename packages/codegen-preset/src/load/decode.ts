import { isUtf8 } from 'node:buffer';

/** What Windows-1252 has at 0x80 to 0x9f. Some Node releases decode that range as Latin-1 control codes. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/**
 * Turns a file's bytes into text with `\n` line ends: UTF-8 or UTF-16, marked or not, and else Windows-1252. Throws at
 * damaged UTF-8.
 */
export function decode(bytes: Buffer): string {
  return decodeBytes(bytes).replace(/\r\n?/g, '\n');
}

/** A file's text with only its ASCII sure to be right, for telling whether it is worth reading. Never throws. */
export function decodeLoosely(bytes: Buffer): string {
  return new TextDecoder(utf16Of(bytes) ?? 'utf-8').decode(bytes);
}

/** Whether `decode` has nothing to go by. Windows-1251, GBK and the like look just as Windows-1252 does. */
export function isEncodingGuessed(bytes: Buffer): boolean {
  return utf16Of(bytes) === undefined && !isUtf8(bytes);
}

/** No source starts with NUL, so a zero beside the first character marks UTF-16 as surely as a byte-order mark. */
function utf16Of([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}

function decodeBytes(bytes: Buffer): string {
  if (!isEncodingGuessed(bytes)) return decodeLoosely(bytes);
  refuseDamagedUtf8(bytes.toString('utf8'));
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252.charAt(code.charCodeAt(0) - 0x80));
}

/** Read as Windows-1252 for the sake of a stray byte, every other accent in the file would be garbled. */
function refuseDamagedUtf8(text: string): void {
  const [first = '', ...afterBadBytes] = text.split('\ufffd');
  const good = text.match(/[^\p{ASCII}\ufffd]/gu) ?? [];
  if (good.length <= afterBadBytes.length) return;
  throw new Error(`it is UTF-8, but for a stray byte on line ${first.split('\n').length}. Save it as UTF-8.`);
}
