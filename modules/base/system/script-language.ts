import { type FieldSpec, fields } from 'inlay';

const LANGUAGES = [
  ['python', 'Python'],
  ['javascript', 'JavaScript'],
] as const;

/** For a model that holds a script. A record that a module loads takes the language of the module's manifest. */
export const scriptLanguageField: FieldSpec = fields.selection(LANGUAGES, {
  default: ({ env }) => env.transaction.loading?.scriptLanguage ?? 'python',
});
