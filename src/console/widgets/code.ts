import { lazy } from '../core/lazy.js';
import type { Widget, WidgetProps } from './types.js';

export const code: Widget = {
  types: ['char', 'text', 'html'],
  needs: ({ view }) => (view.fields.script_language ? ['script_language'] : []),
  component: lazy<WidgetProps<string | false>>(
    async () => (await import('../code/editor.js')).CodeEditor,
  ) as Widget['component'],
};
