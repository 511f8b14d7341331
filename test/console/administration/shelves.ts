// The module that the administrator's tests upload, in its versions.
import { action, field, model, module, record, view, xml } from '../../support/browser.js';

export function shelves(version: number, files = {}, manifest = {}) {
  const columns = version === 1 ? '<field name="x_note"/>' : '<field name="x_depth"/>';
  return module(
    'shelves',
    {
      'shelves.xml': xml(
        model('x_shelf'),
        version === 1 ? field('x_shelf', 'x_note', 'char') : field('x_shelf', 'x_depth', 'integer'),
        action('greet', 'x_shelf', `word = 'v${version}'\nlog(word)`),
        record('main', 'x_shelf', { x_name: 'Main' }),
        view('list', 'x_shelf', `<list><field name="x_name"/>${columns}</list>`),
        view(
          'form',
          'x_shelf',
          `<form><group><field name="x_name"/>${columns}</group><p class="edition">v${version}</p></form>`,
        ),
        record('open', 'ir.actions.act_window', { name: 'Shelves', res_model: 'x_shelf', view_mode: 'list,form' }),
        '<menuitem id="menu" name="Shelves" action="open"/>',
      ),
      ...files,
    },
    { version: `${version}.0`, ...manifest },
  );
}
