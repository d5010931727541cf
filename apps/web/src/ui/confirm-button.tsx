import { type ReactNode, useState } from 'react';
import { Dialog } from './dialog.tsx';

interface Props {
  className: string;
  /** The button's name, where it shows only an icon. */
  label?: string;
  question: string;
  consequence: string;
  answer: string;
  /** Acts without asking. */
  isHarmless?: boolean;
  onConfirm(): void;
  children: ReactNode;
}

/** A button for something that cannot be undone, which asks first. */
export function ConfirmButton(props: Props): ReactNode {
  const { className, label, question, consequence, answer, isHarmless, onConfirm, children } = props;
  const [isAsking, setAsking] = useState(false);
  const close = (): void => setAsking(false);

  function confirm(): void {
    close();
    onConfirm();
  }

  return (
    <>
      <button
        type="button"
        className={className}
        aria-label={label}
        title={label}
        onClick={() => (isHarmless ? onConfirm() : setAsking(true))}
      >
        {children}
      </button>
      {isAsking && (
        <Dialog title={question} onClose={close}>
          <p className="muted">{consequence}</p>
          <div className="actions">
            <button type="button" className="button" onClick={close}>
              Cancel
            </button>
            <button type="button" className="button danger" onClick={confirm}>
              {answer}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
