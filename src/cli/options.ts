import { Option } from 'commander';

/** A flag with its `INLAY_*` variable. */
export function option(flags: string, description: string, fallback?: string): Option {
  const made = new Option(flags, description);
  const variable = `INLAY_${made.name().toUpperCase().replaceAll('-', '_')}`;
  // Commander takes any value of a switch's variable for "on", which `INLAY_FORCE=0` must not be.
  if (made.isBoolean() && /^(0|false|no|off|)$/i.test(process.env[variable] ?? '')) delete process.env[variable];
  made.env(variable);
  return fallback === undefined ? made : made.default(fallback, fallback);
}

export function useColour(): boolean {
  return (
    Boolean(process.env.FORCE_COLOR && process.env.FORCE_COLOR !== '0') ||
    (process.stderr.isTTY && !process.env.NO_COLOR)
  );
}
