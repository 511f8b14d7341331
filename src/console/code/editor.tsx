import './code.css';
import { Annotation, Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView, placeholder } from '@codemirror/view';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { CodeRemark } from '../../loader/check/typed-code.js';
import { rpc } from '../core/rpc.js';
import { useLoad } from '../core/use-load.js';
import { classes } from '../ui/classes.js';
import type { WidgetProps } from '../widgets/types.js';
import { BASICS, type CodeLanguage, LANGUAGES } from './extensions.js';
import { remarks } from './remarks.js';

type Props = WidgetProps<string | false>;

const MODES: Record<string, CodeLanguage> = {
  python: 'python',
  javascript: 'javascript',
  js: 'javascript',
  xml: 'xml',
  qweb: 'xml',
};
/** The fields that tell the server what the code is about. */
const SURROUNDINGS = ['id', 'model_id', 'model', 'relation', 'inherit_id', 'mode'];
/** Marks a change that comes from the record, and so is no edit. */
const fromRecord = Annotation.define<true>();

/** Nothing for a mode such as CSS, which is edited as plain text. */
function languageOf({ record, node }: Props): CodeLanguage | undefined {
  const isScript = node.name === 'code' || node.name === 'compute';
  if (isScript && record.values.script_language === 'javascript') return 'javascript';
  return MODES[String(node.options.mode ?? (isScript ? 'python' : 'xml'))];
}

async function check(props: Props, code: string): Promise<CodeRemark[]> {
  const { record, node } = props;
  const language = languageOf(props);
  // HTML need not be well-formed, and a module's own JavaScript is no script of the sandbox.
  const isHtml = language === 'xml' && (node.field.type === 'html' || node.name.endsWith('html'));
  if (!language || isHtml || (language === 'javascript' && !record.values.script_language)) return [];
  const values = Object.fromEntries(SURROUNDINGS.map((name) => [name, record.scope[name]]));
  return rpc('/web/code/check', { code, language, model: record.model, field: node.name, values });
}

function binding(latest: { current: Props }): Extension {
  return EditorView.updateListener.of(({ docChanged, focusChanged, transactions, view, state }) => {
    const { record, node } = latest.current;
    if (docChanged && !transactions.some((change) => change.annotation(fromRecord)))
      record.edit({ [node.name]: state.doc.toString() || false });
    if (focusChanged && !view.hasFocus) record.onchanges.settle();
  });
}

/** Escape lets the next Tab leave the editor, so it must not close a dialog around it. */
function keepKeys(event: KeyboardEvent): void {
  if (event.key === 'Escape') event.preventDefault();
  if (event.key === 'Escape' || event.key === 'Enter') event.stopPropagation();
}

function attributesOf({ control }: Props): Record<string, string> {
  return Object.fromEntries(Object.entries(control).map(([name, value]) => [name, String(value)]));
}

export function CodeEditor(props: Props): VNode {
  const { record, node, readonly, control } = props;
  const [text, language] = [props.value || '', languageOf(props)];
  const latest = useRef(props);
  latest.current = props;
  const parent = useRef<HTMLDivElement>(null);
  const settings = useMemo(() => new Compartment(), []);
  const view = useMemo(() => {
    const extensions = [BASICS, binding(latest), placeholder(node.attrs.placeholder ?? ''), settings.of([])];
    return new EditorView({ doc: text, extensions });
  }, []);
  const { value: grammar = [] } = useLoad(async () => (language ? LANGUAGES[language]() : []), [language]);
  useLayoutEffect(() => {
    parent.current?.append(view.dom);
    view.dom.addEventListener('keydown', keepKeys);
    return () => view.destroy();
  }, []);
  useLayoutEffect(() => {
    const checks = readonly ? [] : remarks((code) => check(latest.current, code));
    const attributes = EditorView.contentAttributes.of(attributesOf(props));
    view.dispatch({ effects: settings.reconfigure([grammar, checks, attributes, EditorState.readOnly.of(readonly)]) });
  }, [Array.isArray(grammar) || grammar, language, readonly, control['aria-invalid'], record.scope.model_id]);
  useLayoutEffect(() => {
    const { doc } = view.state;
    if (!doc.eq(view.state.toText(text)))
      view.dispatch({ changes: { from: 0, to: doc.length, insert: text }, annotations: fromRecord.of(true) });
  }, [text]);
  return (
    <div
      ref={parent}
      class={classes('code-editor', node.name.includes('domain') && 'is-short')}
      data-language={language}
    />
  );
}
