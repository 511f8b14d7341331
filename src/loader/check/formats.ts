// Diagnostics for programs to read.
import type { Diagnostic } from '../diagnostics.js';

function escaped(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

/** One workflow command for each, which GitHub Actions shows beside its line. */
export function formatForGithub(diagnostics: readonly Diagnostic[]): string {
  const commands = diagnostics.map(({ severity, code, path, line, message, hint }) => {
    const place = [`file=${escaped(path, /[%\r\n:,]/g)}`, line && `line=${line}`, `title=${code}`].filter(Boolean);
    return `::${severity} ${place.join(',')}::${escaped([message, hint].filter(Boolean).join('\n'), /[%\r\n]/g)}`;
  });
  return commands.join('\n');
}
