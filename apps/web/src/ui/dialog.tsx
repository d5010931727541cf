import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';

/** A modal dialog, open for as long as it is rendered. Without `onClose`, Escape does not close it. */
export function Dialog(props: { title: string; onClose?: () => void; children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing it, and not only removing it, is what gives the focus back.
    return () => dialog?.close();
  }, []);

  function onClose(): void {
    if (ref.current?.open) return;
    if (props.onClose) props.onClose();
    else ref.current?.showModal();
  }

  return (
    <dialog ref={ref} aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{props.title}</h2>
      {props.children}
    </dialog>
  );
}
