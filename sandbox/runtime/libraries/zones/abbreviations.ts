import { offsetText } from '../datetime/tzinfo.js';

/** The tz database's abbreviations, standard and summer, by the name that ICU gives to the kind of time. */
const ABBREVIATIONS: Partial<Record<string, string>> = {
  Alaska: 'AKST AKDT',
  Atlantic: 'AST ADT',
  'Australian Central': 'ACST ACDT',
  'Australian Eastern': 'AEST AEDT',
  'Australian Western': 'AWST AWDT',
  British: 'BST',
  Central: 'CST CDT',
  'Central Africa': 'CAT CAST',
  'Central European': 'CET CEST',
  'Central Indonesia': 'WITA',
  Chamorro: 'ChST',
  China: 'CST CDT',
  'Coordinated Universal': 'UTC',
  Cuba: 'CST CDT',
  'East Africa': 'EAT',
  Eastern: 'EST EDT',
  'Eastern European': 'EET EEST',
  'Eastern Indonesia': 'WIT',
  'Greenwich Mean': 'GMT BST',
  'Hawaii-Aleutian': 'HST HDT',
  'Hong Kong': 'HKT HKST',
  India: 'IST',
  Irish: 'IST',
  Israel: 'IST IDT',
  Japan: 'JST JDT',
  Korean: 'KST KDT',
  'Mexican Pacific': 'MST MDT',
  Moscow: 'MSK MSD',
  Mountain: 'MST MDT',
  'New Zealand': 'NZST NZDT',
  Newfoundland: 'NST NDT',
  'Northern Mariana Islands': 'ChST',
  'Northwest Mexico': 'PST PDT',
  Pacific: 'PST PDT',
  Pakistan: 'PKT PKST',
  Philippine: 'PST PDT',
  'American Samoa': 'SST',
  Samoa: 'SST',
  'South Africa': 'SAST',
  Taipei: 'CST CDT',
  Taiwan: 'CST CDT',
  'West Africa': 'WAT WAST',
  'Western European': 'WET WEST',
  'Western Indonesia': 'WIB',
  Yukon: 'MST',
};

/** Zones for which the tz database does not use the abbreviations of their kind of time. */
const BY_OFFSET = /\/(Apia|Astrakhan|Casablanca|Casey|Colombo|El_Aaiun|Minsk|Saratov|Troll|Ulyanovsk)$/;
const BRITISH = /\/(Guernsey|Isle_of_Man|Jersey)$/;

/** A time without an established abbreviation goes by its offset, such as `+03` or `+0545`. */
export function abbreviate(zone: string, longName: string, offset: number, isSummer: boolean): string {
  const kind = BRITISH.test(zone) ? 'Greenwich Mean' : longName.replace(/( Standard| Summer| Daylight)? Time$/, '');
  const known = BY_OFFSET.test(zone) ? undefined : ABBREVIATIONS[kind]?.split(' ');
  return known?.at(isSummer ? -1 : 0) ?? offsetText(offset, '').replace(/(?<=^.\d\d)00$/, '');
}
