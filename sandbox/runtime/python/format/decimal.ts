// Floats as decimal text. Rounding follows the exact binary value, and a tie goes to the even digit.
import { divideToEven } from '../int.js';
import { floatRepr } from '../repr.js';

/** A finite float as an exact fraction whose denominator is a power of two. */
export function exactRatio(value: number): [bigint, bigint] {
  let scaled = value;
  let doublings = 0n;
  while (!Number.isInteger(scaled)) {
    scaled *= 2;
    doublings += 1n;
  }
  return [BigInt(scaled), 1n << doublings];
}

/** `size × 10^power`, rounded to an int. */
export function scaleToInt(size: number, power: number): bigint {
  const [numerator, denominator] = exactRatio(size);
  const factor = 10n ** BigInt(Math.abs(power));
  return power < 0 ? divideToEven(numerator, denominator * factor) : divideToEven(numerator * factor, denominator);
}

export function fixed(size: number, decimals: number): string {
  const isTie = (size * 2 ** (decimals + 1)) % 2 === 1;
  if (!isTie && size < 1e21 && decimals <= 100) return size.toFixed(decimals);
  const digits = String(scaleToInt(size, decimals)).padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** The first `count` digits, and the power of ten of the first one. */
function significant(size: number, count: number): { digits: string; exponent: number } {
  if (size === 0) return { digits: '0'.repeat(count), exponent: 0 };
  const exponent = Number(size.toExponential(40).split('e')[1]);
  const digits = String(scaleToInt(size, count - 1 - exponent));
  return digits.length > count ? { digits: digits.slice(0, count), exponent: exponent + 1 } : { digits, exponent };
}

function scientific(size: number, decimals: number): string {
  const { digits, exponent } = significant(size, decimals + 1);
  const power = `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return `${digits.charAt(0)}${decimals ? '.' : ''}${digits.slice(1)}${power}`;
}

/** Type `g`; with `keepsPoint`, the empty type, which never looks like an int. */
function general(size: number, precision: number, alternate: boolean, keepsPoint: boolean): string {
  const count = Math.max(precision, 1);
  const { exponent } = significant(size, count);
  const positional = exponent >= -4 && exponent < count - Number(keepsPoint);
  const text = positional ? fixed(size, count - 1 - exponent) : scientific(size, count - 1);
  if (alternate) return text;
  const trimmed = text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
  return keepsPoint && !/[.e]/.test(trimmed) ? `${trimmed}.0` : trimmed;
}

/** A float without its sign, in one of the presentation types `eEfFgGn%` or the empty one. */
export function floatDigits(size: number, type: string, precision: number | undefined, alternate: boolean): string {
  if (type === '%') return `${floatDigits(size * 100, 'f', precision, alternate)}%`;
  const lower = type.toLowerCase();
  let text: string;
  if (!Number.isFinite(size) || (type === '' && precision === undefined)) text = floatRepr(size);
  else if (lower === 'f') text = fixed(size, precision ?? 6);
  else if (lower === 'e') text = scientific(size, precision ?? 6);
  else text = general(size, precision ?? 6, alternate, type === '');
  if (alternate && !text.includes('.')) text = text.replace(/^\d+/, '$&.');
  return type === lower ? text : text.toUpperCase();
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}
