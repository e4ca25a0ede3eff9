import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, open, PHONE, texts, untilInSight, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';

const term = (primary, more = '') => `<indexterm><primary>${primary}</primary>${more}</indexterm>`;
const under = (primary, secondary) => term(primary, `<secondary>${secondary}</secondary>`);
const buoys = Array.from({ length: 120 }, (_, number) => term(`buoy ${number}`)).join('');
const entries = under('tide', 'neap') + under('tide', 'height') + under('wave', 'height') + term('wind');
const NAMES = ['tide, neap', 'Tide: Neap', 'neap tides', 'neap', 'height', 'kraken'];
const references = NAMES.map((name, at) =>
  term(`a${at}`, `<${at % 2 ? 'seealso' : 'see'}>${name}</${at % 2 ? 'seealso' : 'see'}>`),
);
const source = book(
  `${chapter(`<para>Text.${references.join('')}</para>`, 'Signs', 'id="signs"')}
${chapter(`<para>Text.${buoys}${entries}</para>`, 'Marks', 'id="marks"')}<index id="terms"/>`,
);
let root;

before(async () => {
  root = folder(await site(source));
});

async function openTab(context, base = `${pathToFileURL(root)}/`, options = {}) {
  const page = await open(context, `${base}signs.html`, options);
  if (options.viewport) await page.locator('#hdoc-menu').click();
  await page.getByRole('tab', { name: 'Index' }).click();
  await page.locator('.terms a').first().waitFor();
  return page;
}

for (const [way, serve] of Object.entries(WAYS))
  for (const [screen, options] of Object.entries({ 'a wide screen': {}, 'a phone': PHONE }))
    test(`over ${way} on ${screen}, the Index tab keeps its filter and its place`, inBrowser, async (context) => {
      const page = await openTab(context, await serve(context, root), options);
      const assertKept = async (text, shown) => {
        if (options.viewport) await page.locator('#hdoc-menu').click();
        await untilInSight(page, '.terms a', shown);
        assert.equal(await page.locator('#hdoc-terms input').inputValue(), text);
      };
      await page.locator('#hdoc-terms input').fill('buoy');
      await page.locator('.terms a', { hasText: 'buoy 80' }).click();
      await page.waitForURL(/marks/);
      await assertKept('buoy', 'buoy 80');
      assert.equal(await page.locator('.terms a').count(), 120);
      await page.locator('#hdoc-terms input').fill('win');
      await page.goBack();
      await assertKept('win', 'wind');
    });

test('a "See" leads to the sub-entry that it names, however that is written', inBrowser, async (context) => {
  const page = await openTab(context);
  for (const name of NAMES.slice(0, 4)) {
    await page.locator('#hdoc-terms input').fill('a');
    await page.locator('.terms').getByText(name, { exact: true }).first().click();
    await untilInSight(page, '.terms .sought > a:focus', 'neap');
  }
  await assertAccessible(page);
});

test(
  'a "See" that fits several entries shows them, and one that fits none is plain text',
  inBrowser,
  async (context) => {
    const page = await openTab(context);
    assert.deepEqual(await texts(page, '.see:not(:has(button))'), ['See also kraken']);
    await page.getByRole('button', { name: 'See height' }).click();
    assert.deepEqual(await texts(page, '.terms a'), ['height', 'height']);
  },
);

test('on the page of the index too, a "See" links to its sub-entry', inBrowser, async (context) => {
  const page = await open(context, `${pathToFileURL(root)}/terms.html`);
  assert.deepEqual(await texts(page, '.seeie a'), NAMES.slice(0, 4));
  await page.locator('.seeie a').first().click();
  await untilInSight(page, '.secondaryie:target', 'neap');
});
