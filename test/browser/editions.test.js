import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { assertAccessible, inBrowser, LOOKS, open, texts, WAYS } from '../support/browser.js';
import { gulp, project } from '../support/cli.js';
import { book, chapter, infobloc, item, richTitle } from '../support/documents.js';

const filler = '<para>the same line again</para>'.repeat(40);
/** Words that nothing else has. */
const about = (topic) => `<para>${[...'abcdefghijkl'].map((letter) => topic + letter).join(' ')}</para>`;
const sect = (title, content = '', id = '') =>
  `<section ${id && `id="${id}"`}><title>${title}</title>${content}</section>`;
const plain = (...titles) => titles.map((title) => sect(title, '<para>x</para>')).join('');
const command = (title, text) => sect(title, `<screen>${text}</screen>`);
const named = (id, content) => chapter(content, id, `id="${id}"`);
const setup = (topic, ...titles) =>
  sect('Setup', about(topic) + titles.map((title) => sect(title, filler + about(title + topic))).join(''));
const many = (...first) => [...first, ...Array.from({ length: 250 }, (_, at) => `Call ${at}`)];

const VERSIONS = {
  '1.0/m.xml': book(
    named(
      'mail',
      setup('mail', 'Ports', 'Proxy', 'Relay') +
        sect('Fax', about('fax')) +
        sect('Junk', about('junk')) +
        sect('Backup', about('backup')),
    ) +
      named('news', sect('Setup', about('news')) + sect('Example', about('first')) + sect('Example', about('second'))) +
      named('ch3', about('third')).replace('>ch3<', '>Third<') +
      chapter(plain('Tips'), 'Loose') +
      named('gone', about('gone')) +
      named('calls', plain(...many())),
  ),
  '2.0/m.xml': book(
    named('chat', setup('chat', 'Ports', 'Proxy')) +
      named(
        'mail',
        setup('mail', 'Keys', 'Relay', 'Ports') + sect('Push', about('push')) + sect('Spam', about('junk')),
      ) +
      named('news', sect('Example', about('second')) + sect('Care', sect('Backup', about('backup')))) +
      named('ch3', about('other')).replace('>ch3<', '>Other<') +
      named('ch4', about('third')).replace('>ch4<', '>Third<') +
      chapter(plain('Tricks', 'Tips'), 'Loose') +
      named('calls', plain(...many('First'))),
  ),
};
const TRANSLATIONS = {
  'en/t.xml': book(
    named('same', sect('Knots', filler + sect('Bowline', filler) + sect('Hitch', filler)) + plain('Care')) +
      named('behind', plain('Ropes', 'New', 'Sails')) +
      named('code', command('Start', 'boat start') + command('Drift', 'boat drift') + command('Stop', 'boat stop')) +
      named('ids', sect('Oars', '<para>x</para>', 'oars')),
  ),
  'fr/t.xml': book(
    named('same', sect('Nœuds', filler + sect('Chaise', filler) + sect('Cabestan', filler)) + plain('Entretien')) +
      named('behind', plain('Cordages', 'Voiles')) +
      named(
        'code',
        command('Partir', 'boat start') +
          command('Arrêter', 'boat stop') +
          command('Virer', 'boat turn\nboat left\nboat go'),
      ) +
      named('ids', sect('Moteur', '<para>x</para>', 'engine')),
    'lang="fr"',
  ).replace('Tides', 'Marées'),
};
/** A Dokiel guide, whose items all have one name. */
const guide = (version, ...topics) => ({
  [`${version}/g/.wspmeta`]: '<wspType/>',
  [`${version}/g/guide.pub`]: item(
    `<dk:guide><dk:guideM><sp:title>G</sp:title></dk:guideM>${topics.map((topic) => `<sp:sec sc:refUri="/${topic}/setup.sec"/>`).join('')}</dk:guide>`,
  ),
  ...Object.fromEntries(
    topics.map((topic) => [
      `${version}/g/${topic}/setup.sec`,
      item(
        `<dk:section><dk:sectionM><sp:title>${richTitle(topic)}</sp:title></dk:sectionM><sp:content><dk:content>${infobloc(topic)}</dk:content></sp:content></dk:section>`,
      ),
    ]),
  ),
});

const root = project({ ...VERSIONS, ...TRANSLATIONS, ...guide('1.0', 'mail'), ...guide('2.0', 'chat', 'mail') });
const output = path.join(root, 'build');
const base = `${pathToFileURL(output)}/`;

before(async () => {
  const inputs = ['*/*.xml', '1.0/g', '2.0/g'].flatMap((input) => ['--input', input]);
  const built = await gulp(root, 'webhelp', ...inputs, '--site-url', 'https://example.org/build/');
  const alone = await gulp(root, 'webhelp', '--input', '2.0/m.xml', '--output', 'build/alone');
  assert.deepEqual([built.status, alone.status], [0, 0], built.output + alone.output);
});

/** Where a link leads, from the output folder, and what is said to be lacking there. */
async function landing(page, link, from = base) {
  await page.goto('about:blank');
  await page.goto(link, { waitUntil: 'commit' });
  await page.waitForURL((url) => !url.search && !url.hash.startsWith('#from:'));
  return [decodeURI(page.url().slice(from.length)), ...(await texts(page, '#hdoc-lost cite'))];
}

async function switcherLink(page, url) {
  await page.goto(url);
  await page.locator('#hdoc-editions summary').press('Enter');
  const link = page.locator('#hdoc-editions a:not([aria-current])');
  await link.evaluate((node) => node.closest('details').dispatchEvent(new Event('toggle')));
  return link.evaluate(({ href }) => href);
}

const SWITCHES = {
  'a section with no id is found under its chapter': ['1.0/m/mail--setup.html', '2.0/m/mail--setup.html'],
  'so is a subsection that has moved up': [
    '1.0/m/mail--setup.html#mail--setup--ports',
    '2.0/m/mail--setup.html#mail--setup--ports',
  ],
  'a subsection that is gone gives its section': [
    '1.0/m/mail--setup.html#mail--setup--proxy',
    '2.0/m/mail--setup.html',
    'Proxy',
  ],
  'a page that is gone does not give the one in its place': ['1.0/m/mail--fax.html', '2.0/m/mail.html', 'Fax'],
  'nor its namesake in another chapter': ['1.0/m/news--setup.html', '2.0/m/news.html', 'Setup'],
  'a chapter that is gone gives the home page': ['1.0/m/gone.html', '2.0/m/index.html', 'gone'],
  'a retitled section is known by its words': ['1.0/m/mail--junk.html', '2.0/m/mail--spam.html'],
  'so is one in another chapter, and deeper': ['1.0/m/mail--backup.html', '2.0/m/news--care.html#news--care--backup'],
  'and one of two with one title': ['1.0/m/news--example-2.html', '2.0/m/news--example.html'],
  'the other of the two is gone': ['1.0/m/news--example.html', '2.0/m/news.html', 'Example'],
  'an id that was dealt out again yields to the title and the words': ['1.0/m/ch3.html', '2.0/m/ch4.html'],
  'with no id at all, the titles lead': ['2.0/m/loose--tips.html', '1.0/m/loose--tips.html'],
  'one of very many pages is found': ['1.0/m/calls--call-200.html', '2.0/m/calls--call-200.html'],
  'a Dokiel item is not taken for another of its name': ['1.0/g/setup.html', '2.0/g/top--setup.html'],
  'nor the other way': ['2.0/g/setup.html', '1.0/g/index.html', 'chat'],
  'a translation has its subsections in the same places': [
    'en/t/same--knots.html#same--knots--hitch',
    'fr/t/same--nœuds.html#same--nœuds--cabestan',
  ],
  'one that is a section behind does not guess': ['en/t/behind--new.html', 'fr/t/behind.html', 'New'],
  'but goes by the commands': ['en/t/code--stop.html', 'fr/t/code--arreter.html'],
  'which also tell that a section is lacking': ['en/t/code--drift.html', 'fr/t/code.html', 'Drift'],
  'two ids are two sections': ['en/t/oars.html', 'fr/t/ids.html', 'Oars'],
};

test('the switcher', inBrowser, async (context) => {
  const page = await open(context, 'data:,');
  for (const [name, [from, ...expected]] of Object.entries(SWITCHES))
    await context.test(name, async () =>
      assert.deepEqual(await landing(page, await switcherLink(page, base + from)), expected),
    );
});

test('over HTTP, the switcher follows the section that is scrolled to', inBrowser, async (context) => {
  const served = await WAYS['HTTP under a sub-path'](context, output);
  const page = await open(context, `${served}1.0/m/mail--setup.html`);
  await page.locator('#mail--setup--relay').evaluate((section) => section.scrollIntoView());
  await page.locator('#hdoc-editions summary').press('Enter');
  await page.locator('#hdoc-editions').getByRole('link', { name: '2.0' }).click();
  await page.waitForURL(`${served}2.0/m/mail--setup.html#mail--setup--relay`);
  await page.goBack();
  await page.waitForURL(`${served}1.0/m/mail--setup.html`);
});

for (const [name, options] of Object.entries(LOOKS))
  test(`the notice is in view and accessible, and is not said again, in ${name}`, inBrowser, async (context) => {
    const page = await open(context, `${base}2.0/m/mail--setup.html?instead-of=<b>Old#mail--setup--ports`, options);
    const notice = page.getByRole('alert');
    assert.equal(
      await notice.textContent(),
      '<b>Old was not found in this edition. This is the nearest section above it.',
    );
    await page.waitForFunction(() => {
      const { top, bottom } = document.querySelector('#hdoc-lost').getBoundingClientRect();
      return top >= document.querySelector('.masthead').getBoundingClientRect().bottom && bottom < innerHeight;
    });
    await assertAccessible(page);
    await page.reload();
    assert.equal(await notice.count(), 0);
  });

test(
  'a link from an earlier release, which counted its ids and pages, lands by the chapter',
  inBrowser,
  async (context) => {
    const page = await open(context, 'data:,');
    const links = {
      '2.0/m/index.html?id=setup&page=3-5&id=mail': ['2.0/m/mail--setup.html'],
      '2.0/m/index.html?id=ports-2&id=setup&page=3-5&id=mail': ['2.0/m/mail--setup.html#mail--setup--ports'],
      '2.0/m/index.html?id=setup-2&page=3-5&id=news': ['2.0/m/news.html', 'setup-2'],
      'fr/t/index.html?id=care&page=4-13&id=same': ['fr/t/same--entretien.html'],
      'fr/t/index.html?id=care&page=4-13&id=code': ['fr/t/code.html', 'care'],
      '2.0/m/index.html?id=setup': ['2.0/m/chat--setup.html'],
    };
    for (const [link, expected] of Object.entries(links))
      assert.deepEqual(await landing(page, base + link), expected, link);
  },
);

test(
  'a link names ids for an earlier release, and a page’s number only for a translation',
  inBrowser,
  async (context) => {
    const page = await open(context, 'data:,');
    const query = async (from) => new URL(await switcherLink(page, base + from)).search;
    assert.equal(await query('1.0/m/mail--fax.html'), '?id=mail--fax&id=mail');
    assert.equal(await query('fr/t/same--entretien.html'), '?id=same--entretien&page=4-13&id=same');
  },
);

test(
  'an edition that was since built alone, or a link that is cut short, goes by the ids',
  inBrowser,
  async (context) => {
    const page = await open(context, 'data:,');
    const alone = async (from) => (await switcherLink(page, base + from)).replace('/2.0/', '/alone/');
    assert.deepEqual(await landing(page, await alone('1.0/m/mail--setup.html')), ['alone/m/mail--setup.html']);
    assert.deepEqual(await landing(page, await alone('1.0/m/mail--fax.html')), ['alone/m/mail.html', 'Fax']);
    const link = await switcherLink(page, `${base}1.0/m/mail--fax.html`);
    assert.deepEqual(await landing(page, link.slice(0, link.indexOf(';') + 9)), ['2.0/m/mail.html', 'Fax']);
  },
);

test(
  'the 404 page above the editions offers them all, and leads to the reader’s language',
  inBrowser,
  async (context) => {
    const onNoMatch = (_, response) =>
      response.writeHead(404, { 'Content-Type': 'text/html' }).end(readFileSync(path.join(output, '404.html')));
    const server = createServer(sirv(root, { dev: true, onNoMatch })).listen(0, '127.0.0.1');
    context.after(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const served = `http://127.0.0.1:${server.address().port}/build/`;
    const links = async (page, selector) =>
      (
        await page.locator(selector).evaluateAll((all) => all.map(({ href }) => href.split('/build/')[1].slice(0, -11)))
      ).sort();
    const page = await open(context, `${served}no/such/page.html`, { locale: 'fr-CA' });
    assert.deepEqual(await links(page, '.cards li li a'), ['1.0/g', '1.0/m', '2.0/g', '2.0/m', 'en/t', 'fr/t']);
    assert.deepEqual(await links(page, '.cards > li > a'), ['2.0/g', '2.0/m', 'fr/t']);
    assert.ok((await texts(page, '.cards > li > a')).includes('Marées'));
    await assertAccessible(page);
    await page.goto(`${served}en/t/gone.html`);
    assert.deepEqual(await links(page, '.cards > li > a'), ['2.0/g', '2.0/m', 'en/t']);
  },
);
