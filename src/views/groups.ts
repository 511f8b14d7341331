/** Reads a `groups` attribute. `a,b,!c` admits a member of one of the first two who is not in the third. */
export function admits(groups: string, isMember: (xmlid: string) => boolean): boolean {
  const names = groups.split(',').map((name) => name.trim());
  const wanted = names.filter((name) => name && !name.startsWith('!'));
  if (names.some((name) => name.startsWith('!') && isMember(name.slice(1)))) return false;
  return !wanted.length || wanted.some(isMember);
}
