const changes = new Set<Promise<{ error?: unknown }>>();

/** Makes `changesSettled` wait for a mutation, which resolves once it has landed, failed or been stored in the outbox. */
export async function trackChange<Result extends { error?: unknown }>(change: Promise<Result>): Promise<Result> {
  changes.add(change);
  try {
    return await change;
  } finally {
    changes.delete(change);
  }
}

/** Resolves when no change or upload is left that only this page knows of, with whether all have succeeded. */
export async function changesSettled(): Promise<boolean> {
  while (changes.size > 0) {
    if ((await Promise.all(changes)).some(({ error }) => error)) return false;
    // One upload's end starts the next.
    await new Promise((resolve) => setTimeout(resolve));
  }
  return true;
}

/** A box whose text a reload would lose. Outside a form, text is saved when its box loses the focus. */
export function findDraft(): HTMLElement | undefined {
  const boxes = document.querySelectorAll<HTMLInputElement | HTMLTextAreaElement>(
    'input:not([type=checkbox], [type=radio]), textarea',
  );
  return [...boxes].find((box) => (box.form ? box.value !== box.defaultValue : box === document.activeElement));
}
