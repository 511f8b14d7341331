// The server's remarks on the code, underlined and written out below their lines.
import { type Diagnostic, forEachDiagnostic, linter, setDiagnosticsEffect } from '@codemirror/lint';
import {
  type EditorState,
  type Extension,
  type Range,
  StateField,
  type Text,
  type Transaction,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type { CodeRemark } from '../../loader/check/typed-code.js';

const PAUSE_MS = 500;

class Note extends WidgetType {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super();
    this.diagnostic = diagnostic;
  }

  toDOM(): HTMLElement {
    const { severity, message } = this.diagnostic;
    const className = `code-remark code-remark-${severity}`;
    return Object.assign(document.createElement('div'), { className, textContent: message, role: 'status' });
  }
}

function notesOf(state: EditorState): DecorationSet {
  const notes: Range<Decoration>[] = [];
  forEachDiagnostic(state, (diagnostic, from) => {
    notes.push(
      Decoration.widget({ widget: new Note(diagnostic), block: true, side: 1 }).range(state.doc.lineAt(from).to),
    );
  });
  return Decoration.set(notes, true);
}

/** A note goes as soon as its line is edited, since it may no longer be true. */
function afterEdit(notes: DecorationSet, { changes, startState }: Transaction): DecorationSet {
  const isUntouched = (end: number): boolean => !changes.touchesRange(startState.doc.lineAt(end).from, end);
  return changes.empty ? notes : notes.update({ filter: isUntouched }).map(changes);
}

const writtenOut = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (notes, change) =>
    change.effects.some((effect) => effect.is(setDiagnosticsEffect)) ? notesOf(change.state) : afterEdit(notes, change),
  provide: (field) => EditorView.decorations.from(field),
});

function diagnosticOf(doc: Text, { severity, line, message, hint }: CodeRemark): Diagnostic {
  const { from, to, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return {
    severity,
    from: from + text.length - text.trimStart().length,
    to,
    message: `${message} ${hint ?? ''}`.trim(),
  };
}

/** A check that fails says nothing: saving checks again. */
export function remarks(check: (code: string) => Promise<CodeRemark[]>): Extension {
  const diagnose = async ({ state: { doc } }: EditorView): Promise<Diagnostic[]> => {
    const found = await check(doc.toString()).catch(() => []);
    return found.map((remark) => diagnosticOf(doc, remark));
  };
  return [linter(diagnose, { delay: PAUSE_MS, tooltipFilter: () => [] }), writtenOut];
}
