// The accounting report engines, on a ledger small enough to add up by hand.
import assert from 'node:assert/strict';
import { module, record, xml } from '../../lib/build.mjs';
import { refused } from '../../lib/expect.mjs';

// Balances posted in March 2025; 987654 takes the other side.
const BALANCES = {
  210001: -42,
  210002: 25,
  '21D900': 7,
  100177: -300,
  101077: 11,
  102077: 13,
  500077: 60,
  570077: 1000,
};
const TAGGED = ['100177', '500077'];

const LINES = [
  ['account_codes', '21', false, -10],
  ['account_codes', '2100D', false, 25],
  ['account_codes', '21D', false, 32],
  ['account_codes', '21C', false, -42],
  ['account_codes', '21D\\()', false, 7],
  ['account_codes', '21 + 10 - 5', false, -1346],
  ['account_codes', '21 + 10\\(101, 102) - 5\\(57)', false, -370],
  ['account_codes', '21D + 10\\(101, 102)C - 5\\(57)', false, -328],
  ['account_codes', 'tag(ledger.tag)', false, -240],
  ['account_codes', 'tag(ledger.tag)C', false, -300],
  ['account_codes', 'tag(ledger.tag)\\(10)', false, 60],
  ['domain', "[('account_id.code', '=like', '21%')]", 'sum', -10],
  ['domain', "[('account_id.code', '=like', '21%')]", '-sum', 10],
  ['domain', "[('account_id.code', '=like', '21%')]", 'sum_if_pos', 0],
  ['domain', "[('account_id.code', '=like', '21%')]", 'sum_if_neg', -10],
  ['domain', "[('account_id.code', '=like', '21%')]", 'count_rows', 3],
  ['aggregation', 'L1.balance * 2 + L0.balance / 4', false, 47.5],
  ['aggregation', 'L1.balance', 'if_above(USD(25))', 0],
  ['aggregation', 'L1.balance', 'if_below(USD(30))', 25],
  ['aggregation', 'L1.balance', 'if_between(USD(0), USD(20))', 20],
  ['aggregation', 'L1.balance', 'if_other_expr_below(L0.balance, USD(0))', 25],
  ['aggregation', 'L1.balance', 'if_other_expr_above(L0.balance, USD(0))', 0],
  ['external', 'sum', 'editable;rounding=1', 4.6],
  ['external', 'most_recent', 'editable', 3.33],
];

export default async function ({ admin, must }) {
  const account = (code) =>
    record(`a${code}`, 'account.account', {
      code,
      name: `Account ${code}`,
      account_type: 'asset_current',
      ...(TAGGED.includes(code) && { tag_ids: { eval: "[(4, ref('tag'))]" } }),
    });
  const line = ([engine, formula, subformula], i) =>
    record(`line${i}`, 'account.report.line', {
      name: `Line ${i}`,
      code: `L${i}`,
      sequence: i,
      report_id: { ref: 'report' },
    }) +
    record(`expression${i}`, 'account.report.expression', {
      report_line_id: { ref: `line${i}` },
      label: 'balance',
      engine,
      formula,
      date_scope: 'strict_range',
      ...(subformula && { subformula }),
    });
  await admin.deploy(
    module(
      'ledger',
      {
        'data.xml': xml(
          record('tag', 'account.account.tag', { name: 'Tagged', applicability: 'accounts' }),
          ...[...Object.keys(BALANCES), '987654'].map(account),
          record('journal', 'account.journal', { name: 'Ledger', code: 'LDG', type: 'general' }),
          record('report', 'account.report', {
            name: 'Sample',
            column_ids: { eval: "[(0, 0, {'name': 'Balance', 'expression_label': 'balance'})]" },
          }),
          ...LINES.map(line),
        ),
      },
      { depends: ['account', 'account_reports'] },
    ),
  );

  async function enter(date, balances, { post = true } = {}) {
    const rest = -Object.values(balances).reduce((a, b) => a + b);
    const lines = await Promise.all(
      Object.entries({ ...balances, 987654: rest }).map(async ([code, balance]) => [
        0,
        0,
        { account_id: await admin.ref(`ledger.a${code}`), debit: Math.max(balance, 0), credit: Math.max(-balance, 0) },
      ]),
    );
    const move = await admin.call('account.move', 'create', [
      { journal_id: await admin.ref('ledger.journal'), date, line_ids: lines },
    ]);
    if (post) await admin.call('account.move', 'action_post', [[move]]);
  }
  await enter('2025-03-31', BALANCES);
  await enter('2025-04-01', { 210002: 500 });
  await enter('2025-03-15', { 210002: 9000 }, { post: false });
  for (const i of [LINES.length - 2, LINES.length - 1]) {
    const target = await admin.ref(`ledger.expression${i}`);
    await admin.call('account.report.external.value', 'create', [
      [
        ['2025-03-01', 1.25],
        ['2025-03-20', 3.33],
        ['2025-04-02', 50],
      ].map(([date, value]) => ({ name: 'Manual', date, value, target_report_expression_id: target })),
    ]);
  }

  const report = await admin.ref('ledger.report');
  const compute = (date_from, date_to) =>
    admin.call('account.report', 'compute_lines', [[report], { date_from, date_to }]);
  const balance = (lines, code) => lines.find((found) => found.code === code).values.balance;
  const march = await compute('2025-03-01', '2025-03-31');
  for (const [i, [engine, formula, subformula, expected]] of LINES.entries()) {
    await must(`${engine}: ${formula} ${subformula || ''}`, () => assert.equal(balance(march, `L${i}`) + 0, expected));
  }
  await must('another period', async () => assert.equal(balance(await compute('2025-04-01', '2025-04-30'), 'L0'), 500));
  const edit = async (i, formula) =>
    admin.call('account.report.expression', 'write', [[await admin.ref(`ledger.expression${i}`)], { formula }]);
  await must('a malformed formula is refused when saved', () => refused(edit(0, '21 + \\('), '21 +'));
  await must('a circular formula is named', () =>
    refused(
      edit(16, 'L16.balance + 1').then(() => compute('2025-03-01', '2025-03-31')),
      'L16',
    ),
  );
}
