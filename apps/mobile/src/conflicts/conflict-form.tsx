import type { ReactNode } from 'react';
import { Button } from '../ui/button.tsx';
import type { Conflict, FieldValues, Wordings } from './conflict.ts';
import { FieldChoice } from './field-choice.tsx';
import { useChoices } from './use-choices.ts';

interface Props {
  conflict: Conflict;
  wordings: Wordings;
  isBusy?: boolean;
  onResolve(chosen: FieldValues): void;
}

/** Asks what each field of a conflict is to be. */
export function ConflictForm({ conflict, wordings, isBusy = false, onResolve }: Props): ReactNode {
  const { choices, chosen } = useChoices(conflict, wordings);
  return (
    <>
      {choices.map((choice) => (
        <FieldChoice key={choice.field} choice={choice} />
      ))}
      <Button label="Save" disabled={isBusy || !chosen} onPress={() => chosen && onResolve(chosen)} />
    </>
  );
}
