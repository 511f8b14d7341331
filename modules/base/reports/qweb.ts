// Templates, as scripts reach them.
import { asText, asValues, defineModel, Markup, type MethodSpec, type Recordset, renderTemplate } from 'inlay';
import { checkTemplateView } from '#internal';

const render: MethodSpec = {
  params: ['template', 'values?', '**'],
  model: true,
  run: ({ env }, { template = null, values, lang }) => {
    const inLanguage = lang ? env.withContext({ lang: asText(lang, 'lang') }) : env;
    return new Markup(renderTemplate(inLanguage, template, asValues(values, 'values')));
  },
};

function checkTemplates(views: Recordset): void {
  for (const view of views) if (view.text('type') === 'qweb') checkTemplateView(view);
}

export const qweb = defineModel({ name: 'ir.qweb', description: 'QWeb', abstract: true, methods: { _render: render } });

export const templateViews = defineModel({
  name: 'ir.ui.view',
  constraints: [{ fields: ['arch', 'inherit_id', 'type'], check: checkTemplates }],
  methods: { _render_template: render },
});
