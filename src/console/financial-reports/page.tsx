import './financial-reports.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { doAction } from '../actions/run.js';
import type { Action } from '../actions/types.js';
import { call, callButton } from '../core/orm.js';
import { request } from '../core/rpc.js';
import { session } from '../core/session.js';
import { useLoad } from '../core/use-load.js';
import { Dropdown, MenuItem } from '../ui/dropdown.js';
import { download } from '../ui/files.js';
import { notify } from '../ui/notifications.js';
import { Empty, Failure, Spinner } from '../ui/states.js';
import { ComparisonFilter, DateFilter, type FilterProps, JournalFilter, labelled, Switches } from './filters.js';
import { type Place, ReportTable } from './table.js';
import type { Options, Report, Row } from './types.js';

const MODEL = 'account.report';

interface Choice {
  /** Until the user picks one, the server chooses the variant. */
  variant?: number;
  options: Options;
}

/** So that the report is as it was left, on the way back from its journal items. */
const choices = new WeakMap<Action, Choice>();

async function save(report: Report, options: Options, extension: 'pdf' | 'xlsx'): Promise<void> {
  const context = JSON.stringify(session.user_context);
  const address =
    extension === 'pdf'
      ? `/report/pdf/account_reports.report_financial/${report.report_id}?${new URLSearchParams({ context, options: JSON.stringify({ options }) })}`
      : `/account_reports/xlsx/${report.report_id}?${new URLSearchParams({ context, options: JSON.stringify(options) })}`;
  const response = await request(address, { method: 'GET' });
  download(await response.blob(), `${report.name} ${report.periods[0].date_to}.${extension}`);
}

function toggled({ id, unfolded }: Row, options: Options): Options {
  const without = (ids: string[] = []): string[] => ids.filter((other) => other !== id);
  return {
    folded_lines: [...without(options.folded_lines), ...(unfolded ? [id] : [])],
    unfolded_lines: [...without(options.unfolded_lines), ...(unfolded ? [] : [id])],
  };
}

function Toolbar({ onVariant, ...props }: FilterProps & { onVariant(id: number): void }): VNode {
  const { report, options } = props;
  const carryOver = async (): Promise<void> => {
    await call(MODEL, 'action_carry_over', [[report.report_id], options]);
    notify(`The figures of ${report.periods[0].name} are carried over to the next period.`);
  };
  return (
    <div class="report-toolbar">
      <DateFilter {...props} />
      {report.filters.includes('period_comparison') && <ComparisonFilter {...props} />}
      {report.journals.length > 0 && <JournalFilter {...props} />}
      <Switches {...props} />
      {report.variants.length > 1 && (
        <Dropdown label={labelled('Layers', report.name)} title="Variant">
          {report.variants.map(([id, name]) => (
            <MenuItem key={id} onSelect={() => onVariant(id)}>
              {name}
            </MenuItem>
          ))}
        </Dropdown>
      )}
      <span class="report-exports">
        {report.carries_over && (
          <button type="button" class="btn" onClick={carryOver}>
            Carry Over
          </button>
        )}
        {(['pdf', 'xlsx'] as const).map((extension) => (
          <button key={extension} type="button" class="btn" onClick={() => save(report, options, extension)}>
            {labelled('Download', extension.toUpperCase())}
          </button>
        ))}
      </span>
    </div>
  );
}

export function ReportPage({ action }: { action: Action }): VNode {
  const [choice, setChoice] = useState<Choice>(choices.get(action) ?? { options: {} });
  const { variant, options } = choice;
  const load = (): Promise<Report> =>
    call(MODEL, 'get_report_information', [[variant ?? action.context.report_id], options], { opening: !variant });
  const { value: report, error, pending, reload } = useLoad(load, [choice]);
  choices.set(action, choice);
  if (error) return <Failure error={error} retry={() => setChoice({ options: {} })} />;
  if (!report) return <Spinner />;
  const change = (changes: Options): void => setChoice({ variant, options: { ...options, ...changes } });
  const audit = async ({ row, cell, period }: Place): Promise<void> =>
    doAction(
      await callButton(
        MODEL,
        'action_audit_cell',
        [[report.report_id], options, cell.expression_id, row.id, period],
        {},
      ),
    );
  const edit = async ({ cell, period }: Place, value: number): Promise<void> => {
    await call(MODEL, 'action_modify_manual_value', [[report.report_id], options, cell.expression_id, value, period]);
    await reload();
  };
  return (
    <div class="page financial-report" aria-busy={pending}>
      <Toolbar
        report={report}
        options={options}
        onChange={change}
        onVariant={(id) => setChoice({ variant: id, options })}
      />
      <section class="report-sheet">
        <header>
          <h2>{report.name}</h2>
          <p class="text-muted">{report.drafts ? `${report.company}, with draft entries` : report.company}</p>
        </header>
        {report.rows.length ? (
          <ReportTable
            report={report}
            onToggle={(row) => change(toggled(row, options))}
            onAudit={audit}
            onEdit={edit}
          />
        ) : (
          <Empty title="This report has no lines to show" />
        )}
      </section>
    </div>
  );
}
