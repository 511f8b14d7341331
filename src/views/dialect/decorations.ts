// `colors="red:x_late;grey:x_done"` and `fonts="bold:x_new"` became `decoration-*` attributes.
import type { Subject, Warn } from './subject.js';

const DECORATIONS: [style: RegExp, decoration: string][] = [
  [/red|crimson|maroon/, 'danger'],
  [/orange|yellow|gold|brown/, 'warning'],
  [/green|olive/, 'success'],
  [/blue|cyan|navy/, 'info'],
  [/purple|violet/, 'primary'],
  [/gr[ae]y|silver/, 'muted'],
  [/^bold$/, 'bf'],
  [/^italic$/, 'it'],
];

export function convertDecorations(subject: Subject, warn: Warn): void {
  if (subject.tag !== 'tree' && subject.tag !== 'list') return;
  for (const name of ['colors', 'fonts']) {
    const line = subject.line(name);
    for (const entry of subject.get(name)?.split(';') ?? []) {
      const [, style = '', condition = ''] = /^([^:]*):?(.*)$/s.exec(entry)?.map((part) => part.trim()) ?? [];
      const decoration = DECORATIONS.find(([pattern]) => pattern.test(style.toLowerCase()))?.[1];
      if (decoration && condition) addCondition(subject, `decoration-${decoration}`, condition, line);
      else if (style && style !== 'black')
        warn(`"${style}" in ${name} has no effect. Use a decoration-* attribute.`, line);
    }
    subject.remove(name);
  }
}

function addCondition(subject: Subject, name: string, condition: string, line: number): void {
  const earlier = subject.get(name);
  subject.set(name, earlier ? `(${earlier}) or (${condition})` : condition, line);
}
