const STRING_OR_TREE = /'[^']*'|"[^"]*"|(?<![\w@.-])tree(?![\w.-])/g;
const OLD_CHATTER = /\bdiv\[(?:hasclass\(|@class\s*=\s*|contains\(@class,\s*)(['"])oe_chatter\1\)?\]/g;
const OLD_TEMPLATE = /(@t-name\s*=\s*['"])kanban-(box|menu)\b/g;

/** The expression that finds, in a modernized view, what this one found in the view as it was written. */
export function modernizeXpath(expression: string): string {
  return expression
    .replace(STRING_OR_TREE, (token) => (token === 'tree' ? 'list' : token))
    .replace(OLD_CHATTER, 'chatter')
    .replace(OLD_TEMPLATE, (_match: string, start: string, name: string) => start + (name === 'box' ? 'card' : 'menu'));
}
