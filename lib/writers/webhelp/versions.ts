/** From the first that a reader should get. A book with no version in its path is the current one. */
const KINDS = [/^$/, /^stable$/, /^current$/, /^latest$/, /\d(?<!(alpha|beta|rc)\d*)$|\.x$/, /\d/, /./];

const kindOf = (version: string): number => KINDS.findIndex((kind) => kind.test(version));

/** As text that sorts: `4.x` is after any `4.N`, and `rc` after `beta`. */
const sortable = (version: string): string =>
  version.replace(/^\D+(?=\d)/, '').replace(/\d+/g, (digits) => digits.padStart(12, '0'));

/** Orders editions by their versions: releases from the newest down, and then what is not released yet. */
export function newestFirst(one: { version: string }, other: { version: string }): number {
  const [first = '', second = ''] = [one, other].map(({ version }) => version.toLowerCase());
  const [a, b] = [sortable(first), sortable(second)];
  return kindOf(first) - kindOf(second) || Number(a < b) - Number(a > b);
}
