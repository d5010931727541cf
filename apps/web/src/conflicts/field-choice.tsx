import type { ReactNode } from 'react';
import type { Choice } from './use-choices.ts';

/** Up to this many characters, two values stand side by side on a phone too. */
const SHORT = 120;

/** One field of a conflict: the user's value beside the other, and for text a box to write a third. */
export function FieldChoice({ choice }: { choice: Choice }): ReactNode {
  const { field, label, text, side, edited, problem, change } = choice;

  return (
    <fieldset className="field-choice" data-long={Math.max(choice.mine.length, choice.theirs.length) > SHORT}>
      <legend>{label}</legend>
      {(['mine', 'theirs'] as const).map((own) => (
        <label key={own} className="version">
          <input type="radio" name={field} checked={side === own} onChange={() => change({ side: own })} />
          <strong>{own === 'mine' ? 'Yours' : 'Theirs'}</strong>
          <span dir="auto" className={choice[own] ? undefined : 'muted'}>
            {choice[own] || `No ${label.toLowerCase()}`}
          </span>
        </label>
      ))}
      {text && (
        <div className="own-version">
          <label>
            <input type="radio" name={field} checked={side === 'edited'} onChange={() => change({ side: 'edited' })} />
            <strong>Edit the result</strong>
          </label>
          {side === 'edited' && (
            <textarea
              className="input"
              dir="auto"
              aria-label={`${label} to keep`}
              aria-invalid={problem !== undefined}
              rows={text.multiline ? 6 : 2}
              value={edited}
              onChange={({ target }) =>
                change({ edited: text.multiline ? target.value : target.value.replace(/[\n\t]/g, ' ') })
              }
            />
          )}
          {problem && (
            <p role="alert" className="error">
              {problem}
            </p>
          )}
        </div>
      )}
    </fieldset>
  );
}
