// How CodeMirror behaves and looks in the console.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

export const LANGUAGES = {
  python: async (): Promise<Extension> => (await import('@codemirror/lang-python')).python(),
  javascript: async (): Promise<Extension> => (await import('@codemirror/lang-javascript')).javascript(),
  xml: async (): Promise<Extension> => (await import('@codemirror/lang-xml')).xml(),
};

export type CodeLanguage = keyof typeof LANGUAGES;

const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.tagName], color: 'var(--info)' },
  { tag: [tags.string, tags.attributeValue], color: 'var(--success)' },
  { tag: [tags.number, tags.bool, tags.null, tags.attributeName], color: 'var(--warning)' },
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
]);

export const BASICS: Extension = [
  lineNumbers(),
  highlightSpecialChars(),
  history(),
  indentUnit.of('    '),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  syntaxHighlighting(COLOURS),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
];
