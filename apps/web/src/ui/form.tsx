import type { ComponentProps, ReactNode, SyntheticEvent } from 'react';

/** Gives the text of a form's field, by its name. */
export type Values = (name: string) => string;

interface Props {
  className?: string;
  /** The last submission is under way, so another is ignored. A disabled button would lose the focus. */
  isBusy?: boolean;
  onSubmit(values: Values, form: HTMLFormElement): void;
  children: ReactNode;
}

/** A form that keeps what was typed until its owner resets it. */
export function Form({ className = 'stack', isBusy = false, onSubmit, children }: Props): ReactNode {
  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    if (!isBusy) onSubmit((name) => String(data.get(name) ?? ''), event.currentTarget);
  }
  return (
    <form className={className} aria-busy={isBusy} onSubmit={submit}>
      {children}
    </form>
  );
}

/** A required input, under its label. */
export function Field({ label, ...input }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="field">
      {label}
      <input className="input" required {...input} />
    </label>
  );
}
