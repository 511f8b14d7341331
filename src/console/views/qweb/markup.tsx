import type { VNode } from 'preact';
import { doAction } from '../../actions/run.js';
import { callButton } from '../../core/orm.js';
import { evaluateDict, evaluateDomain } from '../../core/python.js';
import type { Context } from '../../core/types.js';
import { Html } from '../../ui/html.js';

interface MarkupProps {
  html: string;
  class: string;
  context: Context;
  reload(): unknown;
}

/** A link names an action, a method of a model, or a model to show with `data-resid` or `data-domain`. */
async function follow(link: HTMLElement, given: Context, onClose: () => unknown): Promise<void> {
  const { model, method, resid, domain } = link.dataset;
  const context = { ...given, ...evaluateDict(link.dataset.context) };
  if (!model) return doAction(link.getAttribute('name') ?? false, { context, onClose });
  if (method) return doAction(await callButton(model, method, [resid ? [Number(resid)] : []], context), { onClose });
  return doAction({
    type: 'ir.actions.act_window',
    name: link.title || link.textContent?.trim(),
    res_model: model,
    res_id: Number(resid) || false,
    views: (resid ? ['form'] : ['list', 'form']).map((type) => [false, type]),
    domain: evaluateDomain(domain, {}),
  });
}

/** HTML that the server made, in which `<a type="action">` works. */
export function ActionMarkup({ html, class: name, context, reload }: MarkupProps): VNode {
  const click = (event: MouseEvent): unknown => {
    const link = (event.target as Element).closest<HTMLElement>(':is(a, button)[type="action"]');
    if (link) event.preventDefault();
    return link && follow(link, context, reload);
  };
  return (
    <div class={name} onClickCapture={click}>
      <Html html={html} />
    </div>
  );
}
