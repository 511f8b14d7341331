// The shapes of Odoo's web protocol.

export type Values = Record<string, unknown>;
export type Context = Values;
export type Domain = unknown[];

/** The value of a many2one, with any further fields that were asked of its record. */
export interface Named extends Values {
  id: number;
  display_name: string;
}

export interface FieldInfo {
  name: string;
  type: string;
  string: string;
  help?: string;
  required?: boolean;
  readonly?: boolean;
  store?: boolean;
  searchable?: boolean;
  sortable?: boolean;
  groupable?: boolean;
  aggregator?: string;
  relation?: string;
  relation_field?: string;
  selection?: [value: string | number, label: string][];
  digits?: [precision: number, scale: number] | false;
  currency_field?: string;
  domain?: string | Domain;
  context?: string | Context;
  size?: number;
  trim?: boolean;
  translate?: boolean;
}

export type Fields = Record<string, FieldInfo>;

/** Which fields `web_read` gives, and for a relation which fields of its records. */
export interface Specification {
  [name: string]: { fields?: Specification; context?: Context; order?: string; limit?: number };
}

export function isValues(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
