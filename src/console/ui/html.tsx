import DOMPurify from 'dompurify';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { classes } from './classes.js';

/** Without scripts, and without what could restyle the page or pose as one of its forms. */
export function cleanHtml(html: string): string {
  return DOMPurify.sanitize(html, {
    FORBID_TAGS: ['style', 'form', 'dialog'],
    FORBID_ATTR: ['id', 'popover'],
    ADD_ATTR: ['target'],
  });
}

/** The only way in which stored text becomes markup. */
export function Html({ html, class: extra }: { html: string; class?: string }): VNode {
  const __html = useMemo(() => cleanHtml(html), [html]);
  return <div class={classes('prose', extra)} dangerouslySetInnerHTML={{ __html }} />;
}
