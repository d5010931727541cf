import { type KeyboardEvent, type ReactNode, useState } from 'react';

interface Props {
  label: string;
  className: string;
  value: string;
  placeholder?: string;
  maxLength: number;
  /** Enter makes a new line, and Ctrl-Enter saves. */
  multiline?: boolean;
  readOnly: boolean;
  onSave(value: string): void;
}

/** Text that is edited where it stands. Leaving it saves, and Escape puts it back. */
export function InlineText({ label, className, value, multiline, onSave, ...rest }: Props): ReactNode {
  // Only while there is a draft are other people's edits kept off the screen.
  const [draft, setDraft] = useState<string>();
  const text = draft ?? value;

  function save(): void {
    if (text.trim() !== value) onSave(text.trim());
    setDraft(undefined);
  }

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
        onChange={({ target }) => setDraft(multiline ? target.value : target.value.replace(/[\n\t]/g, ' '))}
        onKeyDown={onKeyDown}
        onBlur={save}
      />
    </div>
  );
}
