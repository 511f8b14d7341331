// Finds the words that name a value, and says which of them a given value belongs to.
import { heightOf, sharedHeight, sharedWidth } from '../reading/page.js';
import { cellAbove, cellOf, matches, overlaps, type Row, type Span } from './rows.js';
import { type LabelKind, patternOf, VOCABULARY } from './vocabulary.js';

export interface Label<Kind = LabelKind> extends Span {
  kind: Kind;
}

/** The points that each kind of label gives to its value. Kinds that are left out are not seen. */
export type Weights = Partial<Record<LabelKind, number>>;

/** Splits at the bars outside brackets, so that the longest choice can win and not the first. */
function choicesOf(entry: string): string[] {
  const choices = [''];
  let depth = 0;
  for (const letter of entry) {
    depth += Number(letter === '(') - Number(letter === ')');
    if (letter === '|' && !depth) choices.push('');
    else choices[choices.length - 1] += letter;
  }
  return choices;
}

/** Makes a search for the terms of a vocabulary. Where two overlap the longer wins: `due date` is no `date`. */
export function termFinder<Kind extends string>(terms: Record<Kind, readonly string[]>): (row: Row) => Label<Kind>[] {
  const patterns = (Object.keys(terms) as Kind[]).flatMap((kind) =>
    terms[kind].flatMap(choicesOf).map((choice): [Kind, RegExp] => {
      return [kind, new RegExp(`(?<![a-z])(?:${patternOf(choice)})(?<! )(?:(?<![a-z])|(?![a-z]))`, 'g')];
    }),
  );
  return (row) => {
    const found = patterns.flatMap(([kind, pattern]) =>
      matches([row], pattern, 'plain').map(([span]) => ({ ...span, kind })),
    );
    const kept: Label<Kind>[] = [];
    for (const label of found.sort((one, other) => other.text.length - one.text.length)) {
      if (!kept.some((other) => overlaps(label, other))) kept.push(label);
    }
    return kept.sort((one, other) => one.start - other.start);
  };
}

const findLabels = termFinder(VOCABULARY);

const FILLER = /\b(?:eur|euros?|usd|gbp|chf|cad|aud|inr|rs|in|en|le|du|am|op|on|of|is)\b|[\d.,]+ ?%/g;

/** How surely a label names what follows, given the text between them. */
function closeness(between: string): number {
  const rest = between.replace(FILLER, '');
  const letters = rest.replace(/[^a-z]/g, '').length;
  if (letters > 45) return 0;
  if (/\t[^\t]*[a-z]{3}/.test(rest)) return 0.25;
  if (/\d/.test(rest)) return 0.5;
  return letters === 0 ? 1 : letters <= 20 ? 0.7 : 0.45;
}

export class Labels {
  readonly #rows: readonly Row[];
  readonly #byRow: Label[][];

  constructor(rows: readonly Row[]) {
    this.#rows = rows;
    this.#byRow = rows.map(findLabels);
  }

  inRow(row: Row): Label[] {
    return this.#byRow[row.index] ?? [];
  }

  ofKind(kind: LabelKind): Label[] {
    return this.#byRow.flat().filter((label) => label.kind === kind);
  }

  /** The points that a value gets from the label before it, or failing that from one over it. */
  score(value: Span, weights: Weights): number {
    const known = (row: Row | undefined): Label[] => (row ? this.inRow(row).filter(({ kind }) => kind in weights) : []);
    const links = [this.#before(value, known), this.#beside(value, known), this.#above(value, known)];
    const [label, strength = 0] =
      links.filter((link) => link !== undefined).sort((one, other) => other[1] - one[1])[0] ?? [];
    return label ? (weights[label.kind] ?? 0) * strength : 0;
  }

  #before(value: Span, known: (row: Row) => Label[]): [Label, number] | undefined {
    const label = known(value.row).findLast(({ end }) => end <= value.start);
    return label && [label, closeness(value.row.plain.slice(label.end, value.start))];
  }

  /** A label in another size of type may have come to stand in the next row. */
  #beside(value: Span, known: (row: Row | undefined) => Label[]): [Label, number] | undefined {
    const label = [-1, 1]
      .flatMap((step) => known(this.#rows[value.row.index + step]))
      .filter((one) => one.row.page === value.row.page && one.right < value.left && sharedHeight(one, value) > 0)
      .findLast((one) => !/\d/.test(one.row.text.slice(one.end)));
    return label && [label, 0.65];
  }

  #above(value: Span, known: (row: Row) => Label[]): [Label, number] | undefined {
    let cell = cellAbove(this.#rows, value, 3);
    // In a summary that is a table of figures, the heading also names those further down.
    const isFigures = (span: Span): boolean => span.row.cells.length > 2 && !/[a-z]{4}/.test(span.row.plain);
    for (let rows = 0; rows < 4 && cell && isFigures(value) && isFigures(cell); rows++) {
      cell = cellAbove(this.#rows, cell, 3);
    }
    if (!cell) return undefined;
    const [label] = known(cell.row)
      .filter((one) => overlaps(one, cell))
      .sort((one, other) => sharedWidth(other, value) - sharedWidth(one, value));
    if (!label || /\d/.test(cell.row.text.slice(label.end, cell.end).replace(FILLER, ''))) return undefined;
    const isProse = cell.text.length > label.text.length + 30;
    const isOwnValue = /^[^\t]*\t[^a-z\t]*\d[^a-z\t]*(?:\t|$)/.test(cell.row.plain.slice(label.end));
    const leads = !/[a-z]{4}/.test(value.row.plain.slice(cellOf(value).start, value.start));
    const aligned = sharedWidth(label, cellOf(value)) > -heightOf(value);
    return [label, isProse || isOwnValue || !leads || !aligned ? 0.3 : 0.85];
  }
}
