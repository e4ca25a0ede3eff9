import type { MarkdownIt, StateInline } from 'markdown-it';

/** What follows the text of `[text][label]`. An index such as `[0]` or `[i]` is no label. */
const LABEL = /\[(|[^[\]\n]*\p{L}[^[\]\n]+)\]/uy;

/** Marks a `[text][label]` that the link rule has found no definition for, as `md-reference`. */
function undefinedReference(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (silent || src[pos] !== '[' || /[\w\])]/.test(src[pos - 1] ?? '') || src[pos + 1] === '^') return false;
  const end = state.md.helpers.parseLinkLabel(state, pos, true);
  LABEL.lastIndex = end + 1;
  const [whole, label = ''] = (end > pos + 1 && LABEL.exec(src)) || [];
  const after = end + 1 + (whole?.length ?? 0);
  const isDefined = state.env.references?.[state.md.utils.normalizeReference(label)];
  if (!whole || after > posMax || isDefined || /[[(]/.test(src[after] ?? '')) return false;
  state.push('reference_open', 'md-reference', 1).attrs = [['label', state.md.utils.unescapeAll(label)]];
  Object.assign(state, { pos: pos + 1, posMax: end });
  state.md.inline.tokenize(state);
  state.push('reference_close', 'md-reference', -1);
  Object.assign(state, { pos: after, posMax });
  return true;
}

/** In `[text][^note]` the second is a footnote's call and no label, so the first is read by itself. */
function beforeCall(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  const after = silent || src[pos] !== '[' ? 0 : state.md.helpers.parseLinkLabel(state, pos, true) + 1;
  if (after === 0 || after >= posMax || !src.startsWith('[^', after)) return false;
  state.posMax = after;
  state.md.inline.tokenize(state);
  state.posMax = posMax;
  return true;
}

export function references(md: MarkdownIt): void {
  md.inline.ruler.before('link', 'before_call', beforeCall);
  md.inline.ruler.after('link', 'undefined_reference', undefinedReference);
}
