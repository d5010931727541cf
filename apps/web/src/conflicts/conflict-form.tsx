import type { ReactNode } from 'react';
import { Form } from '../ui/form.tsx';
import type { Conflict, FieldValues, Wordings } from './conflict.ts';
import { FieldChoice } from './field-choice.tsx';
import { useChoices } from './use-choices.ts';
import './conflicts.css';

interface Props {
  conflict: Conflict;
  wordings: Wordings;
  isBusy?: boolean;
  onResolve(chosen: FieldValues): void;
  /** The label of the button that leaves without choosing. */
  cancel: string;
  onCancel(): void;
  children?: ReactNode;
}

/** Asks what each field of a conflict is to be. */
export function ConflictForm(props: Props): ReactNode {
  const { conflict, wordings, isBusy = false, onResolve, cancel, onCancel, children } = props;
  const { choices, chosen } = useChoices(conflict, wordings);
  return (
    <Form className="stack conflict" isBusy={isBusy} onSubmit={() => chosen && onResolve(chosen)}>
      {choices.map((choice) => (
        <FieldChoice key={choice.field} choice={choice} />
      ))}
      {children}
      <div className="actions">
        <button type="button" className="button" onClick={onCancel}>
          {cancel}
        </button>
        <button type="submit" className="button primary">
          Save
        </button>
      </div>
    </Form>
  );
}
