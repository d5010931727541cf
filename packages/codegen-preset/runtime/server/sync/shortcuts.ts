import type { Data } from '../../common/documents.ts';
import type { Position } from '../execution/position.ts';
import type { Shortcuts } from '../execution/run-options.ts';
import { idOf, type Part } from './parts.ts';
import { type Entities, keyText } from './topics.ts';

/** By id, the outermost parts that no changed topic reaches. */
export function untouched(parts: readonly Part[], changed: ReadonlySet<string>): Map<string, Part> {
  const found = new Map<string, Part>();
  function isClean(part: Part): boolean {
    const clean = part.children.filter(isClean);
    if (clean.length === part.children.length && !part.topics.some((topic) => changed.has(topic))) return true;
    for (const child of clean) found.set(child.id, child);
    return false;
  }
  for (const part of parts.filter(isClean)) found.set(part.id, part);
  return found;
}

/** Has a run leave those parts out. Every resolver on the way to a changed one still runs, with its check of access. */
export function sparing(parts: ReadonlyMap<string, Part>, entities: Entities): Shortcuts {
  return {
    skips: (key) => parts.has(key),
    standIn(source, type, at) {
      const keyFields = entities.keyOf(type);
      // Only a key that the model carries is known before the object's fields have run.
      if (!keyFields || keyFields.some((name) => type.getFields()[name]?.resolve)) return undefined;
      const key = keyText(keyFields.map((name) => (name === '__typename' ? type.name : (source as Data)[name])));
      return parts.get(idOf(pathOf(at), type, key))?.stub;
    },
  };
}

function pathOf(at: Position | undefined): string {
  if (!at) return '';
  return typeof at.key === 'number' ? pathOf(at.prev) : `${pathOf(at.prev)}.${at.key}`;
}
