/** The click handler of a link that the console follows itself. A click that asks for a new tab is left alone. */
export function follow(go: () => unknown): (event: MouseEvent) => void {
  return (event) => {
    event.stopPropagation();
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go();
  };
}

export function recordAddress(model: string, id: number): string {
  return `/odoo/${model.includes('.') ? '' : 'm-'}${model}/${id}`;
}

/** Keeps a click on a control from also opening the row or the card around it. */
export function alone(work: () => unknown): (event: Event) => void {
  return (event) => {
    event.stopPropagation();
    work();
  };
}
