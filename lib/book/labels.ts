import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { broaderTags } from '../base/language.js';
import { packagePath } from '../base/paths.js';
import { quotationMarks } from './quotation-marks.js';

/** Generated text by key. `{name}` marks a place that `fill` completes. */
export type Labels = Readonly<Record<string, string>>;

const loaded = new Map<string, Labels>();
const complete = new Map<string, Labels>();

/** What every family under `xsl/labels` has for a language: the files of its broader tags, and then its own. */
function shipped(lang: string): Labels {
  let labels = loaded.get(lang);
  if (!labels) {
    const families = readdirSync(packagePath('xsl/labels'));
    const files = broaderTags(lang).flatMap((tag) =>
      families.map((family) => packagePath('xsl/labels', family, `${tag}.json`)),
    );
    labels = Object.assign(
      {},
      ...files.filter(existsSync).map((file) => JSON.parse(readFileSync(file, 'utf8'))),
    ) as Labels;
    loaded.set(lang, labels);
  }
  return labels;
}

export function hasLabels(lang: string): boolean {
  return Object.keys(shipped(lang)).length > 0;
}

/** The labels of a language. CLDR gives the quotation marks that its files do not, and English fills the other gaps. */
export function labelsFor(lang: string, overrides: Labels = {}): Labels {
  const own = complete.get(lang) ?? { ...shipped('en'), ...quotationMarks(lang), ...shipped(lang) };
  complete.set(lang, own);
  return Object.keys(overrides).length > 0 ? { ...own, ...overrides } : own;
}

export function fill(label: string | undefined, values: Record<string, string | number> = {}): string {
  return (label ?? '').replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
