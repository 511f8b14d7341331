import type { VNode } from 'preact';
import { pythonText } from '../core/domain.js';
import { call } from '../core/orm.js';
import { session } from '../core/session.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { MenuItem } from '../ui/dropdown.js';
import { Icon, IconButton } from '../ui/icon.js';
import { confirm } from '../ui/questions.js';
import { chosenQuery, chosenSource } from './facets.js';
import type { SavedFilter, Search } from './search.js';

const MODEL = 'ir.filters';

async function readAgain(search: Search): Promise<void> {
  search.view.filters = await call<SavedFilter[]>(MODEL, 'get_filters', [search.view.model, search.action.id ?? false]);
}

async function save(search: Search, form: FormData): Promise<void> {
  const { context } = chosenQuery(search);
  const { groupBy, order } = search.query();
  const values = {
    name: form.get('name'),
    model_id: search.view.model,
    action_id: search.action.id ?? false,
    user_id: !form.has('shared') && session.uid,
    is_default: form.has('default'),
    domain: chosenSource(search),
    context: pythonText({ ...context, ...search.viewContext?.(), group_by: groupBy }),
    sort: JSON.stringify(order.split(/,\s*/).filter(Boolean)),
  };
  const reply = await call<number | number[]>(MODEL, 'create_or_replace', [values]);
  await readAgain(search);
  const saved = search.saved.find(({ id }) => id === [reply].flat()[0]);
  if (saved) search.useSaved(saved);
}

function SaveDialog({ search, close }: { search: Search; close(): void }): VNode {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    save(search, new FormData(event.currentTarget as HTMLFormElement)).then(close);
  };
  return (
    <Dialog
      title="Save this search"
      footer={
        <button type="submit" form="favourite" class="btn btn-primary">
          Save
        </button>
      }
      onClose={close}
    >
      <form id="favourite" class="stack" onSubmit={submit}>
        <label class="labelled">
          Name <input name="name" required />
        </label>
        <label class="check">
          <input type="checkbox" name="default" /> Use it by default
        </label>
        <label class="check">
          <input type="checkbox" name="shared" /> Share it with all users
        </label>
      </form>
    </Dialog>
  );
}

async function remove(search: Search, { id, name, user_id: owner }: SavedFilter): Promise<void> {
  const question = owner ? `"${name}" will be deleted.` : `"${name}" is shared, and will be deleted for all users.`;
  if (!(await confirm(question, { title: 'Delete this favourite?', yes: 'Delete', danger: true }))) return;
  await call(MODEL, 'unlink', [[id]]);
  await readAgain(search);
  search.remove([{ kind: 'saved', id }]);
}

export function Favourites({ search }: { search: Search }): VNode {
  const entry = (filter: SavedFilter): VNode => {
    const isUsed = search.has({ kind: 'saved', id: filter.id });
    return (
      <div key={filter.id} class="menu-row">
        <MenuItem checked={isUsed} onSelect={() => (isUsed ? search.clear() : search.useSaved(filter))}>
          {filter.name}
        </MenuItem>
        <IconButton icon="Trash2" label={`Delete ${filter.name}`} onClick={() => remove(search, filter)} />
      </div>
    );
  };
  return (
    <section class="o_favorite_menu">
      <h2>
        <Icon name="Star" /> Favourites
      </h2>
      {search.saved.map(entry)}
      {search.saved.length > 0 && <hr />}
      <MenuItem icon="Plus" onSelect={() => openDialog((close) => <SaveDialog search={search} close={close} />)}>
        Save this search
      </MenuItem>
    </section>
  );
}
