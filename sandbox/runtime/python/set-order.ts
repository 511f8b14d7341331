// CPython gives the members of a set in the order of its hash table. For ints that order is the same in every run, and
// scripts come to rely on it, as in `browse(list(set(ids)))`.

const SMALLEST_TABLE = 8;
const LINEAR_PROBES = 9;
const LARGE_SET = 50_000;

type Table<Member> = (Member | undefined)[];

function place<Member extends number | boolean>(table: Table<Member>, member: Member): void {
  const hash = member === -1 ? -2 : Number(member);
  const mask = table.length - 1;
  let perturbation: bigint | undefined;
  for (let start = hash & mask; ; ) {
    const last = start + LINEAR_PROBES <= mask ? start + LINEAR_PROBES : start;
    for (let slot = start; slot <= last; slot++) {
      if (table[slot] !== undefined) continue;
      table[slot] = member;
      return;
    }
    perturbation = (perturbation ?? BigInt.asUintN(64, BigInt(hash))) >> 5n;
    start = (start * 5 + 1 + Number(perturbation & BigInt(mask))) & mask;
  }
}

function grown<Member extends number | boolean>(table: Table<Member>, count: number): Table<Member> {
  let size = SMALLEST_TABLE;
  while (size <= count * (count > LARGE_SET ? 2 : 4)) size *= 2;
  const larger: Table<Member> = new Array(size);
  for (const member of table) if (member !== undefined) place(larger, member);
  return larger;
}

/** The order of a set to which these distinct ints were added one by one. */
export function tableOrder<Member extends number | boolean>(members: Member[]): Member[] {
  let table: Table<Member> = new Array(SMALLEST_TABLE);
  for (const [i, member] of members.entries()) {
    place(table, member);
    if ((i + 1) * 5 >= (table.length - 1) * 3) table = grown(table, i + 1);
  }
  return table.filter((member) => member !== undefined);
}
