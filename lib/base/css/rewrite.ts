import type { Warn } from '../diagnostics.js';
import { decodeAs, decodeText } from '../xml/decode.js';
import { type CssReference, cssReferences } from './references.js';

const CHARSET = /^@charset "([^"]{0,40})";/;

/** The text of a style sheet. It is written out as UTF-8, so it must not go on saying that it is something else. */
export function decodeCss(bytes: Buffer, file: string, warn: Warn): string {
  const declared = CHARSET.exec(bytes.toString('latin1', 0, 60))?.[1];
  const legacy = declared && !/^utf/i.test(declared) ? decodeAs(bytes, declared) : undefined;
  return (legacy ?? decodeText(bytes, file, warn)).replace(CHARSET, (rule, name) =>
    /^utf-8$/i.test(name) ? rule : '',
  );
}

/** The CSS with new addresses. A reference that has none loses its whole declaration. */
function withAddresses(css: string, changes: [CssReference, string | undefined][]): string {
  const edits = changes.map(([{ range, rule }, url]): [number, number, string] =>
    url === undefined && rule ? [...rule, ''] : [...range, `url("${url ?? 'data:,'}")`],
  );
  let [result, done] = ['', 0];
  for (const [start, end, text] of edits.sort((a, b) => a[0] - b[0] || b[1] - a[1])) {
    if (start < done) continue;
    result += css.slice(done, start) + text;
    done = end;
  }
  return result + css.slice(done);
}

/**
 * Rewrites the files that a style sheet names. One for which `locate` finds nothing loses its whole declaration.
 * So does an address that cannot be known before the browser, if there is an `onUnknown` to tell.
 */
export async function rewriteCssUrls(
  css: string,
  locate: (url: string, isImport: boolean) => Promise<string | undefined>,
  onUnknown?: () => void,
): Promise<string> {
  const changes: [CssReference, string | undefined][] = [];
  for (const reference of cssReferences(css)) {
    if (reference.url !== undefined) changes.push([reference, await locate(reference.url, reference.isImport)]);
    else if (onUnknown) {
      onUnknown();
      changes.push([reference, undefined]);
    }
  }
  return withAddresses(css, changes);
}

/** The CSS without the declarations that would load anything. */
export function withoutLoads(css: string): string {
  return withAddresses(
    css,
    cssReferences(css).map((reference) => [reference, undefined]),
  );
}
