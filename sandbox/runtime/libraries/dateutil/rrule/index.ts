import { PyBuiltin, PyModule } from '../../../object.js';
import { bindKeywords } from '../../options.js';
import { weekdayMembers } from '../weekday.js';
import { FREQUENCIES } from './pattern.js';
import { implementRule, ruleType } from './rule.js';
import { implementRuleSet, setType } from './set.js';
import { rrulestr } from './text.js';

const PARAMETERS = 's dtstart cache unfold forceset compatible ignoretz tzids tzinfos'.split(' ');

export const rruleModule = new PyModule('dateutil.rrule', () => {
  implementRule();
  implementRuleSet();
  return {
    rrule: ruleType,
    rruleset: setType,
    rrulestr: new PyBuiltin('rrulestr', (args, keywords) =>
      rrulestr(bindKeywords('rrulestr', PARAMETERS, 1, args, keywords)),
    ),
    ...Object.fromEntries(FREQUENCIES.map((name, i) => [name, i])),
    ...weekdayMembers(),
  };
});
