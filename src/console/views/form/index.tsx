import type { VNode } from 'preact';
import { useId, useLayoutEffect, useMemo } from 'preact/hooks';
import { confirmButton, runButton, targetOf } from '../../actions/buttons.js';
import { type Arch, descendants, isChatter } from '../../core/arch.js';
import { lazy } from '../../core/lazy.js';
import { useGuard } from '../../core/leaving.js';
import { useWatch } from '../../core/store.js';
import { useLoad } from '../../core/use-load.js';
import { DataRecord } from '../../records/record.js';
import { askToSave, saveRecord } from '../../records/saving.js';
import { shapeOf } from '../../records/shape.js';
import { classes } from '../../ui/classes.js';
import { Pager } from '../../ui/pager.js';
import { confirm } from '../../ui/questions.js';
import { Failure, Spinner } from '../../ui/states.js';
import { activeField, allows } from '../abilities.js';
import { ActionMenus } from '../action-menus.js';
import { Layout, NewButton } from '../layout.js';
import { SettingsButtons } from '../settings/buttons.js';
import type { Host, MenuTarget, ViewProps } from '../types.js';
import { FormBody, footerOf } from './body.js';
import type { Form } from './types.js';

const Chatter = lazy(async () => (await import('../../chatter/index.js')).Chatter);

interface Controls {
  form: Form;
  host: Host;
  discard(): Promise<void>;
}

function SaveButtons({ form, host: { dialog }, discard }: Controls): VNode {
  const save = async (): Promise<unknown> => (await form.save()) && dialog?.close(form.record.id || undefined);
  const saveButton = (
    <button type="button" class="btn btn-primary o_form_button_save" data-hotkey="s" onClick={save}>
      Save
    </button>
  );
  const discardButton = (
    <button type="button" class="btn o_form_button_cancel" data-hotkey="j" data-keeps-row onClick={discard}>
      {form.readonly ? 'Close' : 'Discard'}
    </button>
  );
  return <>{dialog ? [!form.readonly && saveButton, discardButton] : [discardButton, saveButton]}</>;
}

function LoadedForm({ view, host, record }: ViewProps & { record: DataRecord }): VNode {
  const { context, dialog, siblings } = host;
  useWatch(record);
  const title =
    record.id || view.model === 'res.config.settings' ? String(record.values.display_name || 'Unnamed') : 'New';
  useLayoutEffect(() => host.showing(record.id, title), [record.id, title]);
  const reload = async (): Promise<void> => {
    if (record.id && !record.isDirty)
      await record.load().catch((error) => (error.name === 'MissingError' ? host.back() : Promise.reject(error)));
  };
  const isSettings = view.model === 'res.config.settings';
  const save = (): Promise<boolean> => saveRecord(record);
  const discard = async (): Promise<void> => {
    if (dialog) return dialog.close();
    await record.load();
    if (!record.id) await host.back();
  };
  const press = async (button: Arch): Promise<unknown> => {
    if (button.attrs.special === 'cancel') return discard();
    if (!(await confirmButton(button)) || !(await save())) return undefined;
    if (button.attrs.special === 'save') return dialog?.close(record.id || undefined);
    await runButton(button, targetOf(record), { onClose: reload, dialog });
    return button.attrs.close && dialog?.close(record.id || undefined);
  };
  const readonly = !allows(view, context, record.id ? 'edit' : 'create');
  const form: Form = { view, record, id: useId(), readonly, press, save };
  const footer = footerOf(form);
  // A wizard's values are of use only to its own buttons, so there is no point in offering to save them.
  const mayLeave = (): Promise<boolean> =>
    (dialog && footer) || isSettings
      ? confirm('What you have entered will be lost.', { title: 'Close this window?', yes: 'Discard', no: 'Stay here' })
      : askToSave(save, () => record.load());
  useGuard({ isDirty: () => record.isDirty, mayLeave });
  const others = siblings.filter((id) => id !== record.id);
  const place = siblings.indexOf(record.id || 0);
  const target: MenuTarget = {
    view,
    context,
    reload,
    ids: record.id ? [record.id] : [],
    values: [record.values],
    onCopied: ([id = 0]) => host.openRecord(id),
    onDeleted: () =>
      others.length && place >= 0
        ? host.openRecord(others[place] ?? others.at(-1) ?? 0, { siblings: others })
        : host.back(),
  };
  const isUnsaved = isSettings || record.isDirty || (!record.id && !readonly);
  const saveButtons = isSettings ? (
    <SettingsButtons form={form} />
  ) : (
    <SaveButtons form={form} host={host} discard={discard} />
  );
  const pageButtons = isUnsaved
    ? saveButtons
    : allows(view, context, 'create') && (
        <NewButton quiet class="o_form_button_create" onClick={() => host.openRecord(false)} />
      );
  const hasChatter = !dialog && Boolean(view.fields.message_ids) && descendants(view.arch).some(isChatter);
  return (
    <Layout
      view={view}
      host={host}
      class={classes(record.isDirty ? 'o_form_dirty' : record.id && 'o_form_saved')}
      menus={record.id && <ActionMenus target={target} before={save} />}
      buttons={dialog ? (footer ?? saveButtons) : pageButtons}
      pager={
        place >= 0 &&
        siblings.length > 1 && (
          <Pager
            offset={place}
            limit={1}
            count={siblings.length}
            onTurn={({ offset }) => host.openRecord(siblings[offset] ?? false, { siblings: [...siblings] })}
          />
        )
      }
    >
      <div class={classes('form-page', hasChatter && 'has-chatter')}>
        <FormBody form={form} />
        {!dialog && footer && <div class="cluster">{footer}</div>}
        {hasChatter && <Chatter record={record} onChange={reload} />}
      </div>
    </Layout>
  );
}

export function FormView(props: ViewProps): VNode {
  const { view, host } = props;
  const shape = useMemo(() => shapeOf(view, ['display_name', activeField(view.fields)]), [view]);
  const {
    value: record,
    error,
    reload,
  } = useLoad(() => new DataRecord(shape, host.context, { id: host.resId || undefined }).load(), []);
  if (record) return <LoadedForm {...props} record={record} />;
  return (
    <Layout view={view} host={host}>
      {error ? <Failure error={error} retry={reload} /> : <Spinner />}
    </Layout>
  );
}
