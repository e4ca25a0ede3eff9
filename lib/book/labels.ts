import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { primaryLanguage } from '../base/language.js';
import { packagePath } from '../base/paths.js';

/** Generated text by key. `{name}` marks a place that `fill` completes. */
export type Labels = Record<string, string>;

const loaded = new Map<string, Labels>();

function shipped(lang: string): Labels {
  let labels = loaded.get(lang);
  if (!labels) {
    const files = readdirSync(packagePath('xsl/labels')).map((family) =>
      packagePath('xsl/labels', family, `${lang}.json`),
    );
    labels = Object.assign(
      {},
      ...files.filter(existsSync).map((file) => JSON.parse(readFileSync(file, 'utf8'))),
    ) as Labels;
    loaded.set(lang, labels);
  }
  return labels;
}

/** The labels of a language, from every family under `xsl/labels`. English fills the gaps. */
export function labelsFor(lang: string, overrides: Labels = {}): Labels {
  return { ...shipped('en'), ...shipped(primaryLanguage(lang)), ...shipped(lang), ...overrides };
}

export function fill(label: string | undefined, values: Record<string, string | number> = {}): string {
  return (label ?? '').replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
