import type { Answer } from '../core/errors.ts';

const texts = new WeakMap<object, string>();

/** Serializes a root field's value now, for all the answers that will have it. */
export function shareText(value: unknown): void {
  if (typeof value === 'object' && value !== null) texts.set(value, JSON.stringify(value));
}

/** An answer as JSON, with the texts that have been shared. */
export function answerText(answer: Answer): string {
  const { data, errors, extensions } = answer;
  if (!data || errors || !extensions?.['sync']) return JSON.stringify(answer);
  let fields = '';
  for (const key in data) {
    const text = texts.get(data[key] as object) ?? JSON.stringify(data[key]);
    if (text !== undefined) fields += `${fields && ','}${JSON.stringify(key)}:${text}`;
  }
  return `{"data":{${fields}},"extensions":${JSON.stringify(extensions)}}`;
}
