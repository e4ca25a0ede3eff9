import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import path from 'node:path';
import { before, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, open, texts, untilInSight } from '../support/browser.js';
import { gulp, project } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';

const BUDGET = 500_000;
const COUNT = 4200;
const word = (number) => `w${(Math.imul(number + 1, 2654435761) >>> 0).toString(36).replace(/\d/g, 'q')}`;
/** They are long, so that the lists of this book weigh as much as those of one with three times the pages. */
const title = (number) => `Berth ${number} ${'of the outer harbour, '.repeat(5)}${word(number)}`;
const berth = (number) => `<sect1 id="b${number}"><title>${title(number)}</title>
<para id="note${number}">${'the tide and the wind '.repeat(30)} ${word(COUNT + number)}
<indexterm><primary>${word(number)}</primary></indexterm>
<indexterm><primary>berths</primary><secondary>no. ${number}</secondary></indexterm>
${number % 10 ? '' : '<indexterm><primary>anchorage</primary></indexterm>'}</para></sect1>`;
const SEE = '<indexterm><primary>admiral’s barge</primary><see>berths, no. 2500</see></indexterm>';
const berths = Array.from({ length: COUNT }, (_, number) => berth(number)).join('');
const root = project({
  'doc.xml': book(`${chapter(`<para>All of them.${SEE}</para>${berths}`, 'Berths', 'id="all"')}<index id="terms"/>`),
});
const site = path.join(root, 'build/doc');
const url = (name) => `${pathToFileURL(site)}/${name}`;

before(async () => {
  if (!inBrowser.skip) assert.equal((await gulp(root, 'webhelp', '--input', 'doc.xml')).status, 0);
});

/** Opens a page. `assertLight` checks what it has fetched since the last time. */
async function visit(context, name) {
  const page = await open(context, 'data:,');
  let bytes = 0;
  page.on('request', (request) => {
    if (request.url().startsWith('file:')) bytes += statSync(fileURLToPath(request.url().replace(/[?#].*/, ''))).size;
  });
  await page.goto(url(name));
  await page.locator('.twisty').first().waitFor();
  const assertLight = () => {
    assert.ok(bytes < BUDGET, `${page.url()}: ${bytes} bytes`);
    bytes = 0;
  };
  return { page, assertLight };
}

const isInSight = (locator) =>
  locator.evaluate((node) => {
    const { top, bottom } = node.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });

test(
  'a first visit to any kind of page fetches under 500 kB, and the contents show where it is',
  inBrowser,
  async (context) => {
    for (const [name, current] of Object.entries({
      index: [],
      all: ['Berths'],
      b3000: ['Berth 3000'],
      terms: ['Index'],
    })) {
      const { page, assertLight } = await visit(context, `${name}.html`);
      for (const text of current)
        assert.ok(await isInSight(page.locator('.tree [aria-current]', { hasText: text })), name);
      assertLight();
    }
  },
);

test('a first search fetches under 500 kB, whatever is typed', inBrowser, async (context) => {
  const queries = {
    [word(COUNT + 77)]: 'Berth 77 ',
    [`${word(4100)}x`]: 'Berth 4100 ',
    '"berth 1234 of the outer"': 'Berth 1234 ',
    'the tide and the wind of berth 2500': 'Berth 2500 ',
    the: 'Berth',
  };
  for (const [query, found] of Object.entries(queries)) {
    const { page, assertLight } = await visit(context, 'index.html');
    assertLight();
    await page.keyboard.press('/');
    await page.keyboard.type(query, { delay: 20 });
    await page.locator('dialog .hits > li:first-child a', { hasText: found }).first().waitFor();
    assertLight();
    if (query === 'the')
      assert.match(await page.locator('dialog .search-status').textContent(), /not searched in full/);
  }
});

test(
  'the contents fill in as they scroll, stay open on the next page, and can all be opened',
  inBrowser,
  async (context) => {
    const { page, assertLight } = await visit(context, 'b0.html');
    await page.locator('#hdoc-contents').evaluate((panel) => panel.scrollTo(0, panel.scrollHeight));
    await page.locator('.tree a', { hasText: `Berth ${COUNT - 1} ` }).waitFor();
    assertLight();
    await assertAccessible(page);
    await page.goto(url('index.html'));
    await page.locator('.tree a', { hasText: 'Berth 41' }).first().waitFor();
    await page.getByText('Expand all').click();
    await page.locator('.tree .gap').first().waitFor({ state: 'detached' });
    assert.equal(await page.locator('.tree a').count(), COUNT + 2);
  },
);

test('the keyboard goes on through a part of the contents that has yet to load', inBrowser, async (context) => {
  const { page } = await visit(context, 'b0.html');
  await page.locator('.tree .gap > button').last().focus();
  await page.locator('.tree a:focus').waitFor();
});

test('the arrow keys, End and a title’s start reach entries that have yet to load', inBrowser, async (context) => {
  const { page, assertLight } = await visit(context, 'all.html');
  await page.clock.setFixedTime(0);
  await page.locator('.tree [aria-current]').focus();
  for (const key of ['End', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
  await untilInSight(page, '.tree a:focus', `Berth ${COUNT - 2} `);
  const place = await page.locator('.tree a:focus').evaluate((node) => [node.ariaPosInSet, node.ariaSetSize]);
  assert.deepEqual(place, [`${COUNT - 1}`, `${COUNT}`]);
  await page.keyboard.press('Home');
  await page.keyboard.type('berth 300 ');
  await untilInSight(page, '.tree a:focus', 'Berth 300 ');
  assert.equal(await page.evaluate(() => scrollY), 0, 'the text beside the contents has moved');
  assertLight();
});

test('a "See" leads into a part of the Index tab, whose place then lasts', inBrowser, async (context) => {
  const { page, assertLight } = await visit(context, 'index.html');
  await page.getByRole('tab', { name: 'Index' }).click();
  await page.getByRole('button', { name: 'See berths, no. 2500' }).click();
  await untilInSight(page, '.terms a:focus', 'no. 2500');
  assertLight();
  await page.keyboard.press('Enter');
  await page.waitForURL(/b2500/);
  await untilInSight(page, '.terms a', 'no. 2500');
});

test('the Index tab opens and filters for under 500 kB, at every level', inBrowser, async (context) => {
  const { page, assertLight } = await visit(context, 'index.html');
  await page.getByRole('tab', { name: 'Index' }).click();
  await page.locator('.terms a', { hasText: 'anchorage' }).waitFor();
  assertLight();
  const filter = async (text, shown) => {
    await page.locator('#hdoc-terms input').fill(text);
    await page.waitForFunction((all) => document.querySelector('.terms').textContent === all, shown);
    assertLight();
  };
  await filter(word(3333).slice(1), word(3333));
  await filter('o. 4199', 'berthsno. 4199');
  await filter('no. 9999', 'No results.');
  await page.locator('#hdoc-terms input').fill('anchorage');
  await page.locator('.terms a').first().waitFor();
  await page.locator('.terms .gap').last().scrollIntoViewIfNeeded();
  assert.match(await page.locator('.terms .again', { hasText: /^420$/ }).getAttribute('href'), /b4190\.html/);
});

test('an id leads from the home page to its place for under 500 kB', inBrowser, async (context) => {
  const { page, assertLight } = await visit(context, 'index.html');
  await page.goto(url('index.html?id=none&id=note4000'));
  await page.waitForURL(/b4000\.html#note4000$/);
  assertLight();
});

test('a former anchor of the index leads to its entry, on whichever page that is', inBrowser, async (context) => {
  const page = await open(context, url(`terms.html#index-${word(5)}`));
  await page.waitForURL(/terms-\d+\.html#terms--/);
  assert.match(await page.locator(':target').textContent(), new RegExp(`^${word(5)}, `));
});

test(
  'with JavaScript off, a long list of pages and a long index lead to all their parts',
  inBrowser,
  async (context) => {
    const page = await open(context, url('all.html'), { javaScriptEnabled: false });
    const listed = [];
    for (const address of await page.locator('.list-pages a').evaluateAll((links) => links.map(({ href }) => href))) {
      await page.goto(address);
      listed.push(...(await texts(page, '.children > ul a')));
    }
    assert.deepEqual(
      listed.map((text) => Number(/Berth (\d+)/.exec(text)[1])),
      Array.from({ length: COUNT }, (_, number) => number),
    );
    await page.goto(url('terms.html'));
    await page.locator('.list-pages a').last().click();
    await page.waitForURL(/terms-\d+\.html/);
    const last = (await texts(page, '.primaryie')).at(-1).split(',')[0];
    assert.match(await page.locator('.list-pages [aria-current]').textContent(), new RegExp(`^w\\w+ – ${last}$`));
  },
);

test('the index is not searched, on any of its pages', inBrowser, async (context) => {
  const page = await open(context, url(`search.html?q=${word(9)}`));
  await page.locator('#search-results a').first().waitFor();
  assert.equal(await page.locator('#search-results > li').count(), 1);
});
