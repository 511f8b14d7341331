/**
 * Values as they cross the isolate's boundary. They are copied, so they hold data only.
 * A whole `number` or a `bigint` is an int, an array is a list and a `Map` is a dict.
 */
export type Wire = null | boolean | number | bigint | string | Wire[] | Map<Wire, Wire> | Tagged;

export type Tagged =
  | { type: 'float'; value: number }
  | { type: 'tuple' | 'set'; items: Wire[] }
  | { type: 'bytes'; value: Uint8Array }
  | { type: 'markup'; value: string }
  /** `YYYY-MM-DD`. */
  | { type: 'date'; value: string }
  /** `YYYY-MM-DD HH:MM:SS[.ffffff]` on the clock of its zone; `offset` is seconds east of UTC, for an aware one. */
  | { type: 'datetime'; value: string; offset?: number }
  /** `env` is a handle that the host gave out during this request. */
  | { type: 'records'; model: string; ids: number[]; env: number }
  | { type: 'env'; env: number }
  /** An object that stays on the host and is used through its handle. */
  | { type: 'handle'; handle: number; name: string; callable: boolean }
  /** A library or function of the runtime, by its dotted name. */
  | { type: 'library'; name: string }
  /** A guest value with no other form, as its `str()`. By `kept`, a later script of the transaction gets the value itself. */
  | { type: 'other'; name: string; text: string; kept?: number };
