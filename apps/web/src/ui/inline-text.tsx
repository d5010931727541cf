import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useState } from 'react';

interface Props<Value> {
  label: string;
  className: string;
  value: Value;
  placeholder?: string;
  maxLength: number;
  /** Enter makes a new line, and Ctrl-Enter saves. */
  multiline?: boolean;
  readOnly: boolean;
  /** `base` is the value that the user saw when they began to type. */
  onSave(text: string, base: Value): void;
}

/** Text that is edited where it stands. Leaving it saves, and Escape puts it back. */
export function InlineText<Value extends string | null>(props: Props<Value>): ReactNode {
  const { label, className, value, multiline, onSave, ...rest } = props;
  // Only while there is a draft are other people's edits kept off the screen.
  const [draft, setDraft] = useState<{ text: string; base: Value }>();
  const text = draft?.text ?? value ?? '';

  function change(typed: string): void {
    setDraft({ text: multiline ? typed : typed.replace(/[\n\t]/g, ' '), base: draft ? draft.base : value });
  }

  function save(): void {
    if (draft && draft.text.trim() !== (draft.base ?? '').trim()) onSave(draft.text.trim(), draft.base);
    setDraft(undefined);
  }

  // A box that is taken away, as when someone deletes what it belongs to, hears of no blur.
  const saveLast = useEffectEvent(save);
  useEffect(() => () => saveLast(), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') setDraft(undefined);
    if (event.key !== 'Enter' || (multiline && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    save();
  }

  return (
    <div className={`inline-text ${className}`} data-text={text}>
      <textarea
        {...rest}
        aria-label={label}
        rows={1}
        value={text}
        onChange={({ target }) => change(target.value)}
        onKeyDown={onKeyDown}
        onBlur={save}
      />
    </div>
  );
}
