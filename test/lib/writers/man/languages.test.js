import assert from 'node:assert/strict';
import { test } from 'node:test';
import { refentryToMan } from 'gulp-hdoc';
import { run } from '../../../support/build.js';
import { folder } from '../../../support/files.js';

const HEADINGS = { pl: ['NAZWA', 'STRESZCZENIE'], tr: ['İSİM', 'KULLANIM'], el: ['ΟΝΟΜΑ', 'ΣΥΝΟΨΗ'] };

for (const [lang, expected] of Object.entries(HEADINGS)) {
  test(`the headings of a page in ${lang} are in that language's capitals`, async () => {
    const source = `<refentry lang="${lang}"><refnamediv><refname>tide</refname><refpurpose>x</refpurpose></refnamediv>
      <refsynopsisdiv><para>tide</para></refsynopsisdiv></refentry>`;
    const { files } = await run(folder({ 'doc.xml': source }), 'doc.xml', [refentryToMan()]);
    const page = String(files[0].contents)
      .replace(/^\.ig$.*?^\.\.$/ms, '')
      .replace(/\\\[u(\w+)\]/g, (_, code) => String.fromCodePoint(`0x${code}`));
    assert.deepEqual(
      [...page.matchAll(/^\.SH "(.*)"/gm)].map(([, heading]) => heading),
      expected,
    );
  });
}
