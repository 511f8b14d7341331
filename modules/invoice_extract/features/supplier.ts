// No label marks the supplier, so its name is known by many small signs.
import { cellAbove, matches, overlaps, type Span, spanOf } from '../layout/rows.js';
import { depthOf, isUnder, type Sheet } from '../layout/sheet.js';
import { heightOf } from '../reading/page.js';
import { bare, type Candidate } from './candidate.js';

const LEGAL_FORM =
  /[ ,]+(?:(?:GmbH|GMBH|AG) (?:&|und) C[oO]\.? ?KG|g?GmbH|GMBH|mbH|AG|KG|OHG|GbR|UG|e\.[KV]\.|SE|B\.? ?V\.?|N\.?V\.?|V\.?O\.?F\.?|BVBA|SPRL|S\.?R\.?L\.?|S\.?A\.?R\.?L\.?|S[aà]rl|S\.?A\.?S\.?U?|EURL|S\.?A\.?|SNC|S\.p\.A\.|(?:P(?:vt|ty|te|VT|TY)\.? |Private )?(?:L[tT][dD]\.?|Limited|LIMITED)|L\.?L\.?[CP]\.?|I[nN][cC]\.?|Corp\.?|Corporation|CORPORATION|Co\.|PLC|plc|AB|A\/S|ApS|Oy)(?![\p{L}\d])/u;
const DOMAIN = /(?:@|www\.|https?:\/\/(?:www\.)?)((?:[a-z\d-]+\.)+)[a-z]{2,}/g;
const MAIL_PROVIDERS = ['gmail', 'hotmail', 'outlook', 'yahoo', 'gmx', 'web', 'example', 'com', 'www'];
const NOT_A_NAME =
  /[@:%]|www\.|\w\.(?:com|pdf|xml)\b|\d{3}|^\d|\d[a-z]?$|\b(?:street|road|avenue|rue|page|seite|thank|merci|dear|original|copy|duplicate?a?|logo)\b|^(?:france|deutschland|germany|nederland|belgi(?:um|que|e)|united (?:states|kingdom))$/;
const BANK = /bank|banque|sparkasse|\biban\b|\bbic\b/;
const SEPARATED = /(?:(?! [-–|•·●] |, (?!Inc|INC|L[tTL]))[^\t|•·●])+/g;

/** The stretches of a row that may be a name: parts between separators, without a label, up to a legal form. */
function namesIn(sheet: Sheet): Span[] {
  return matches(sheet.rows, SEPARATED).flatMap(([part]) => {
    const label = sheet.labels
      .inRow(part.row)
      .findLast((one) => overlaps(one, part) && ['seller', 'buyer'].includes(one.kind));
    const caption = /^\p{L}+ ?: (?=\p{Lu})/u.exec(part.text)?.[0].length ?? 0;
    const from = label ? label.end : part.start + (LEGAL_FORM.test(part.text) ? caption : 0);
    const text = part.row.text.slice(from, part.end);
    const form = LEGAL_FORM.exec(text);
    const lead = /^[^\p{L}\d]*/u.exec(text)?.[0].length ?? 0;
    const length = form ? form.index + form[0].length : text.replace(/[\s,;:-]+$/, '').length;
    const span = spanOf(part.row, from + lead, from + length);
    const words = span.text.split(' ');
    return bare(span.text).length >= 3 && words.length <= 7 && span.text.length <= 70 ? [span] : [];
  });
}

/** A name as it is compared: without its legal form. */
export function nameKey(name: string): string {
  return bare(name.replace(LEGAL_FORM, ''));
}

/** The names in the document's web and mail addresses, except the recipient's. */
function domainsOf(sheet: Sheet): string[] {
  const own = sheet.recipient.email?.toLowerCase().split('@')[1] ?? '';
  return matches(sheet.rows, DOMAIN, 'plain')
    .filter(([span]) => !isUnder(sheet, span, 'buyer', 6) && !(own && span.text.toLowerCase().endsWith(own)))
    .flatMap(([, match]) => (match[1] ?? '').split('.').map(bare))
    .filter((part) => part.length >= 3 && !MAIL_PROVIDERS.includes(part));
}

function formPoints(sheet: Sheet, span: Span): number {
  const plain = span.row.plain.slice(span.start, span.end);
  // `4567 AB` is a Dutch postcode.
  const hasForm = LEGAL_FORM.test(span.text) && /\p{L}/u.test(nameKey(span.text));
  const labels = sheet.labels.inRow(span.row).filter((label) => overlaps(label, span));
  const labelled = labels.reduce((letters, label) => letters + label.text.length, 0) / span.text.length;
  const isProse = span.text.split(' ').filter((word) => /^\p{Ll}{3}/u.test(word)).length >= 2;
  const isCaption = span.row.text.charAt(span.end) === ':' || (labels.length > 0 && !hasForm);
  const isCopyright = /©|\( ?c ?\)/.test(span.row.plain);
  const doubts = [
    isCopyright,
    !hasForm && NOT_A_NAME.test(plain),
    labelled > 0.6,
    isCaption,
    isProse,
    BANK.test(plain),
  ];
  return (hasForm ? 3 : 0) - 4 * doubts.filter(Boolean).length;
}

/** A sender's line, `Name - Street 1 - 12345 Town`, or a legal notice. */
function signsOff(sheet: Sheet, { row, end }: Span): boolean {
  const next = row.cells.length === 1 ? sheet.rows[row.index + 1]?.plain : '';
  if (/^(?:siege social|registered office|sitz der|s\w+ au capital)/.test(next ?? '')) return true;
  return /^\W{1,5}[^\t]*(?:\t?\W\t?)?[^\t]*\b\d{4,5}\b|capital|\b(?:rcs|siret|kvk|hrb|registered)\b/.test(
    row.plain.slice(end),
  );
}

/** In the window of an envelope, the addressee stands under the sender's line. */
function isAddressee(sheet: Sheet, span: Span): boolean {
  const above = cellAbove(sheet.rows, span, 4);
  const isSenderLine =
    above && /\D[-|•·●,] .*\b\d{4,5} \p{L}/u.test(above.text) && above.text.split(/[-|•·●,] /).length > 2;
  return Boolean(isSenderLine) && depthOf(span) < 0.4 && !bare(above?.text ?? '').includes(nameKey(span.text));
}

export function suppliers(sheet: Sheet): Candidate<string>[] {
  const names = namesIn(sheet);
  const domains = domainsOf(sheet);
  const sizes = sheet.rows.map(heightOf).sort((one, other) => one - other);
  const usualSize = sizes[Math.floor(sizes.length / 2)] ?? 1;
  const buyers = new Set(names.filter((span) => isUnder(sheet, span, 'buyer', 2)).map(({ text }) => nameKey(text)));
  buyers.add(nameKey(sheet.recipient.name ?? ''));
  const same = Map.groupBy(names, ({ text }) => nameKey(text));
  const first = names.find((span) => formPoints(sheet, span) >= 0);
  return names.map((span) => {
    const key = nameKey(span.text);
    const inDomain = (domain: string): boolean =>
      key.startsWith(domain) || (key.length > 3 && domain.startsWith(key)) || (key.length > 6 && domain.includes(key));
    const signs = [
      formPoints(sheet, span),
      domains.includes(key) ? 5 : domains.some(inDomain) ? 4 : 0,
      isUnder(sheet, span, 'seller', LEGAL_FORM.test(span.text) ? 3 : 1) ? 5 : 0,
      buyers.has(key) ? -8 : isUnder(sheet, span, 'buyer', 5) ? -3 : 0,
      signsOff(sheet, span) ? 2.5 : 0,
      isAddressee(sheet, span) ? -4 : 0,
      span === first ? 2 : 0,
      3 * Math.max(0, 1 - depthOf(span) * 3),
      Math.max(0, Math.min(2, (heightOf(span) / usualSize - 1) * 3)),
      Math.min(2, (same.get(key)?.length ?? 1) - 1) * 0.6,
    ];
    return { content: span.text, span, score: signs.reduce((total, points) => total + points, -1) };
  });
}
