import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { assertValid, build, epub, epubChain, includes, openEpub, site } from '../../../support/build.js';
import { archive, block, book, chapter } from '../../../support/documents.js';

// A fifth of a second of one tone, as opusenc and oggenc write it.
const [OPUS, VORBIS] = ['opus', 'vorbis'].map((name) =>
  readFileSync(new URL(`../../../support/sounds/${name}.ogg`, import.meta.url)),
);
const playing = (name, bytes) => ({
  'doc.xml': book(chapter(`<mediaobject><audioobject><audiodata fileref="${name}"/></audioobject></mediaobject>`)),
  [name]: bytes,
});

for (const name of ['a.opus', 'a.ogg', 'a.OGA']) {
  test(`Opus in ${name} is played, and listed as the core type`, async () => {
    const built = await epub(playing(name, OPUS));
    assert.match(built.html, new RegExp(`<audio [^>]*src="../audio/${name}"[^>]* controls=`));
    includes(built.opf, `href="audio/${name}" media-type="audio/ogg; codecs=opus"/>`);
    await assertValid(built);
  });
}

for (const name of ['a.ogg', 'a.opus']) {
  test(`Vorbis in ${name} is no core type, and has words to fall back on`, async () => {
    const built = await epub(playing(name, VORBIS));
    includes(built.html, `data="../audio/${name}" type="audio/ogg">This reader cannot play ${name}.</object>`);
    includes(built.opf, `href="audio/${name}" media-type="audio/ogg"/>`);
    await assertValid(built);
  });
}

test('Opus is known in a recording too long to be held in memory', async () => {
  const long = Buffer.concat([OPUS, Buffer.alloc(16_000_000)]);
  const { files } = await build(playing('a.ogg', long), epubChain());
  const built = await openEpub(await buffer(files[0].contents));
  includes(built.opf, 'media-type="audio/ogg; codecs=opus"');
  includes(built.html, '<audio ');
  assert.ok(built.files['oebs/audio/a.ogg'].equals(long));
});

test('of several sources, the player takes the one of a core type, wherever it stands', async () => {
  const content = block('<audio><source src="v.ogg"/><source src="o.ogg"/></audio>');
  const built = await epub({ 'doc.hdoc': await archive(content, { 'v.ogg': VORBIS, 'o.ogg': OPUS }) });
  includes(built.html, '<audio controls="controls"><source src="../audio/o.ogg" type="audio/ogg; codecs=opus"/>This');
  await assertValid(built);
});

test('a site plays Opus too, at the address that it had', async () => {
  assert.match(String((await site(playing('a.ogg', OPUS)))['one.html']), /<audio [^>]*src="audio\/a\.ogg"/);
});
