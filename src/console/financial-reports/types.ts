// What `account.report.get_report_information` takes and gives.

export interface Options {
  date_filter?: string;
  date_from?: string;
  date_to?: string;
  comparison?: { filter: string; number_period: number };
  all_entries?: boolean;
  journal_ids?: number[];
  unfold_all?: boolean;
  hide_0_lines?: boolean;
  unfolded_lines?: string[];
  folded_lines?: string[];
}

export interface Cell {
  value: number | null;
  text: string;
  expression_id: number | false;
  auditable: boolean;
  editable: boolean;
}

export interface Row {
  id: string;
  name: string;
  level: number;
  unfoldable: boolean;
  unfolded: boolean;
  is_group: boolean;
  action_id: number | false;
  cells: Cell[];
}

export interface Period {
  name: string;
  date_from: string;
  date_to: string;
}

export interface Report {
  report_id: number;
  name: string;
  company: string;
  drafts: boolean;
  hide_0_lines: boolean;
  carries_over: boolean;
  /** The filters that the report offers. */
  filters: string[];
  variants: [id: number, name: string][];
  journals: [id: number, name: string][];
  periods: [Period, ...Period[]];
  columns: string[];
  rows: Row[];
}
