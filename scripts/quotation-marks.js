// Makes a small table of the quotation marks of every CLDR locale, so that the package need not depend on CLDR.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const CLDR = path.dirname(createRequire(import.meta.url).resolve('cldr-misc-full/package.json'));

/** @param {string} locale */
function marksOf(locale) {
  const file = path.join(CLDR, 'main', locale, 'delimiters.json');
  const marks = JSON.parse(readFileSync(file, 'utf8')).main[locale].delimiters;
  return [marks.quotationStart, marks.quotationEnd, marks.alternateQuotationStart, marks.alternateQuotationEnd];
}

export function buildQuotationMarks() {
  const locales = readdirSync(path.join(CLDR, 'main')).sort();
  const table = Object.fromEntries(locales.map((locale) => [locale, marksOf(locale)]));
  mkdirSync('dist/cldr', { recursive: true });
  writeFileSync('dist/cldr/quotation-marks.json', JSON.stringify(table));
  copyFileSync(path.join(CLDR, 'LICENSE'), 'dist/cldr/LICENSE');
}
