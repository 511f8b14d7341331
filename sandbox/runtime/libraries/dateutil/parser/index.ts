import { PyBuiltin, PyModule } from '../../../object.js';
import { defineFunctions } from '../../../python/index.js';
import { bindKeywords } from '../../options.js';
import { isoparse } from './iso.js';
import { parse, parserErrorType } from './parse.js';

const PARAMETERS = 'timestr default ignoretz tzinfos dayfirst yearfirst fuzzy fuzzy_with_tokens'.split(' ');

export const parserModule = new PyModule('dateutil.parser', () => ({
  parse: new PyBuiltin('parse', (args, keywords) => {
    const options = bindKeywords('parse', PARAMETERS, 1, args, keywords);
    return parse(options.timestr ?? null, options);
  }),
  ...defineFunctions({ 'isoparse(dt_str)': isoparse }),
  ParserError: parserErrorType,
}));
