import { type ComponentChildren, Fragment, type VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Store, useWatch } from '../core/store.js';
import { classes } from './classes.js';
import { IconButton } from './icon.js';

interface OpenDialog {
  key: number;
  content: VNode;
  close(): void;
}

const dialogs = new Store<OpenDialog[]>([]);
let lastKey = 0;

/** Shows what `draw` makes until it calls `close`, and gives what was passed to that. */
export function openDialog<Result = void>(
  draw: (close: (result?: Result) => void) => VNode,
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const key = ++lastKey;
    const close = (result?: Result): void => {
      dialogs.set(dialogs.value.filter((dialog) => dialog.key !== key));
      resolve(result);
    };
    dialogs.set([...dialogs.value, { key, content: draw(close), close }]);
  });
}

export function closeDialogs(): void {
  for (const dialog of dialogs.value.toReversed()) dialog.close();
}

export function Dialogs(): VNode {
  return (
    <>
      {useWatch(dialogs).value.map(({ key, content }) => (
        <Fragment key={key}>{content}</Fragment>
      ))}
    </>
  );
}

interface DialogProps {
  title: string;
  size?: 'small' | 'medium' | 'large';
  /** The children bring their own `.modal-body` and `.modal-footer`. */
  bare?: boolean;
  footer?: ComponentChildren;
  children: ComponentChildren;
  /** Asked for by the cross and by Escape. */
  onClose(): unknown;
}

export function Dialog({ title, size = 'small', bare, footer, children, onClose }: DialogProps): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const [dialog, opener] = [element.current, document.activeElement];
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('.modal-body :is(input, textarea, select), .modal-footer button')?.focus();
    return () => {
      dialog?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  // A browser lets a page refuse its own `cancel` only once in a row, so Escape never gets that far.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    event.preventDefault();
    onClose();
  };
  const onCancel = (event: Event): void => {
    if (event.target !== element.current) return;
    event.preventDefault();
    onClose();
  };
  return (
    <dialog
      ref={element}
      class={classes('modal o_dialog', `modal-${size}`)}
      aria-labelledby={titleId}
      onKeyDown={onKeyDown}
      onCancel={onCancel}
    >
      <header class="modal-header">
        <h2 id={titleId} class="modal-title">
          {title}
        </h2>
        <IconButton icon="X" label="Close" onClick={onClose} />
      </header>
      {bare ? children : <div class="modal-body">{children}</div>}
      {footer && <footer class="modal-footer">{footer}</footer>}
    </dialog>
  );
}
