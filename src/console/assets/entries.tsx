// Makes widgets and client actions of the console from what modules register.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { doAction, finish } from '../actions/run.js';
import type { Action, ActionRequest, ClientAction } from '../actions/types.js';
import { isValues, type Values } from '../core/types.js';
import type { Widget, WidgetProps } from '../widgets/types.js';
import { env } from './services.js';

/** Fills an element. It may give a function that undoes what it set up. */
type Render = (element: HTMLElement, props: Values) => unknown;

function renderOf(entry: unknown): Render {
  if (isValues(entry) && typeof entry.render === 'function') return entry.render.bind(entry);
  throw new Error('it has no function render(element, props), and the console runs no Owl components');
}

/** It is drawn afresh, into an empty element, whenever one of the inputs changes. */
function Drawn({ render, props, inputs }: { render: Render; props: Values; inputs: unknown[] }): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const [fault, setFault] = useState<unknown>();
  useLayoutEffect(() => {
    const element = document.createElement('div');
    holder.current?.replaceChildren(element);
    setFault(undefined);
    const drawn = Promise.resolve()
      .then(() => render(element, { ...props, env }))
      .catch(setFault);
    return () => void drawn.then((undo) => typeof undo === 'function' && undo());
  }, inputs);
  return (
    <>
      <div ref={holder} />
      {fault !== undefined && <p class="text-danger">{String(fault)}</p>}
    </>
  );
}

export function widgetOf(entry: unknown): Widget {
  const render = renderOf(entry);
  const component = ({ record, node, value, readonly, update }: WidgetProps): VNode => {
    const props = { name: node.name, value, readonly, options: node.options, record: record.values, update };
    return <Drawn render={render} props={props} inputs={[value, readonly, record]} />;
  };
  return { component, types: (entry as { supportedTypes?: string[] }).supportedTypes };
}

/** A function runs, and may give the next action. Anything else is a page. */
export function clientActionOf(name: string, entry: unknown): ClientAction {
  if (typeof entry === 'function' && !/^class\b/.test(String(entry))) {
    return {
      run: async (action, options) => {
        const next: ActionRequest | undefined = await entry(env, action);
        await (next ? doAction(next, options) : finish(options));
      },
    };
  }
  const render = renderOf(entry);
  return {
    title: name,
    page: ({ action }: { action: Action }) => <Drawn render={render} props={{ action }} inputs={[action]} />,
  };
}
