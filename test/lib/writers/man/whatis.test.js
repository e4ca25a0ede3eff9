import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { pages } from '../../../support/man.js';

const page = async (lang, purpose, name = 'tide') =>
  Object.values(
    await pages(
      `<refentry lang="${lang}"><refnamediv><refname>${name}</refname><refpurpose>${purpose}</refpurpose></refnamediv></refentry>`,
    ),
  )[0];

test('a purpose that is not ASCII is given to the indexer in UTF-8, and to formatters in escapes', async () => {
  const written = await page('en', 'café');
  assert.ok(written.startsWith(`'\\" -*- coding: UTF-8 -*-\n`));
  assert.ok(written.endsWith('.ig\n.SH "NAME"\ntide \\- café\n..\n.SH "NAME"\ntide \\- caf\\[u00E9]\n'));
});

test('under a translated heading, the indexer is given the English one', async () => {
  assert.ok((await page('fr', 'mer')).endsWith('.ig\n.SH "NAME"\ntide \\- mer\n..\n.SH "NOM"\ntide \\- mer\n'));
});

test('the indexer’s copy has no marks for breaking lines', async () => {
  includes(await page('ja', '海と波'), '\ntide \\- 海と波\n..\n');
});

test('a name has no space, as its file has none', async () => {
  includes(await page('en', 'x', 'tide table'), '\ntide_table \\- x\n');
});
