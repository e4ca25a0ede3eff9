import path from 'node:path';
import { refentryToMan } from 'gulp-hdoc';
import { run } from './build.js';
import { folder } from './files.js';

export const refentry = (content = '', top = '', names = ['tide']) =>
  `<refentry lang="en">${top}<refnamediv>${names.map((name) => `<refname>${name}</refname>`).join('')}<refpurpose>show the sea</refpurpose></refnamediv>${content}</refentry>`;

export const use = (content) => `<refsect1><title>Use</title>${content}</refsect1>`;

/** The files of a document by their paths, and its warnings. `layer` is the content of a stylesheet that imports ours. */
export async function manPages(text, params, layer) {
  const root = folder({
    'doc.xml': text,
    'my.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:import href="gulp-hdoc:man"/>${layer}</xsl:stylesheet>`,
  });
  const stylesheet = layer && path.join(root, 'my.xsl');
  const { files, warnings } = await run(root, 'doc.xml', [refentryToMan({ params, stylesheet })]);
  const entries = files.map((file) => [file.relative.replaceAll(path.sep, '/'), String(file.contents)]);
  return { files: Object.fromEntries(entries), warnings };
}

export const pages = async (...given) => (await manPages(...given)).files;

/** The roff of some content, and of the sections that follow it. */
export const body = async (content, ...rest) =>
  Object.values(await pages(refentry(use(content)), ...rest))[0].split('.SH "USE"\n')[1];
