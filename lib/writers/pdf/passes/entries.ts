import { findAll } from '../../../base/xml/tree.js';
import { call } from '../typst/source.js';
import type { Print } from './print.js';

/** For each kind of entry, the option that says how far in it lies, and the function that keeps it with the next. */
const KINDS = [
  ['contents-entry', 'level', 'kept-entry'],
  ['index-entry', 'depth', 'kept-with-next'],
] as const;

/** Keeps an entry of the contents or of an index with the first of those under it. */
export function keepEntries({ body }: Print): void {
  const entries = findAll(body, ({ name }) => name.endsWith('-entry'));
  for (const [kind, rank, keeper] of KINDS) {
    const own = entries.filter(({ name }) => name === kind);
    const heads = own.filter((entry, index) => Number(own[index + 1]?.attrs[rank]) > Number(entry.attrs[rank]));
    for (const entry of heads) Object.assign(entry, call(keeper, {}, [{ ...entry }]));
  }
}
