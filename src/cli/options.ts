import { Option } from 'commander';

/** A flag with its `INLAY_*` variable. */
export function option(flags: string, description: string, fallback?: string): Option {
  const made = new Option(flags, description);
  made.env(`INLAY_${made.name().toUpperCase().replaceAll('-', '_')}`);
  return fallback === undefined ? made : made.default(fallback, fallback);
}

/** Commander takes any value of a switch's variable for "on"; `INLAY_FORCE=0` must not be. */
export function dropSwitchesThatAreOff(names: readonly string[]): void {
  for (const name of names) if (/^(0|false|no|off|)$/i.test(process.env[name] ?? '')) delete process.env[name];
}

export function useColour(): boolean {
  return (
    Boolean(process.env.FORCE_COLOR && process.env.FORCE_COLOR !== '0') ||
    (process.stderr.isTTY && !process.env.NO_COLOR)
  );
}
