import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inBrowser, open, texts, untilInSight, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';
import { inFirefox, openInFirefox } from '../support/firefox.js';

const noise = '<para>Make it, ln it, install GRUB, etc. The localtime modules. 解释决定，突然冲出。</para>'.repeat(60);
const PLACES = {
  'ln -sv': '<programlisting language="sh">for f in *; do ln -sv "$f" /bin; done</programlisting>',
  '"make modules_install"': '<screen><command>make</command> <co id="c"/>\n  modules_install</screen>',
  '/etc/localtime': '<para>Link <filename>/etc/<emphasis>localtime</emphasis></filename>.</para>',
  'grub-install': `<screen>${'x '.repeat(200)}grub-install</screen>`,
  '->>': '<para>The <literal>-&gt;&gt;</literal> operator pours.</para>',
  如何解决冲突: '<para>然后<emphasis>解决</emphasis>冲突。</para>',
};
const section = (title, content) => `<section><title>${title}</title><para>${content}</para></section>`;
const spades = (count) => Array.from({ length: count }, (_, row) => section(`Row ${row}`, 'a spade')).join('');
const source = book(
  chapter(noise + Object.values(PLACES).join(noise) + noise, 'Boot') +
    chapter(`<section><title>Plot</title>${spades(5)}</section>`, 'Garden') +
    Array.from({ length: 14 }, (_, bed) => chapter(`<para>a spade ${'word '.repeat(50)}</para>`, `Bed ${bed}`)).join(
      '',
    ),
);
let root;
const searchPage = (query) => `${pathToFileURL(root)}/search.html?${new URLSearchParams({ q: query })}`;

before(async () => {
  root = folder(await site(source));
});

for (const query of Object.keys(PLACES)) {
  test(`the hit for ${query} shows it, and opens with it alone marked and in sight`, inBrowser, async (context) => {
    const phrase = query.replace(/"|如何/g, '');
    const page = await open(context, searchPage(query));
    await page.locator('#search-results a').waitFor();
    assert.deepEqual(await texts(page, 'main .hit-summary mark'), [phrase]);
    await page.locator('#search-results a').click();
    await untilInSight(page, 'mark.current');
    assert.equal((await texts(page, 'main mark')).join('').replace(/\s+/g, ' '), phrase);
    assert.equal(await page.locator('.match-bar [role=status]').textContent(), '1 / 1');
  });
}

test('so does each in Firefox, which cuts Chinese into words by itself', inFirefox, async (context) => {
  const tab = await openInFirefox(context, searchPage(''));
  for (const query of Object.keys(PLACES)) {
    await tab.page.goto(searchPage(query));
    await tab.click('#search-results a');
    await tab.sees('mark.current');
    const marked = await tab.until(() => [...document.querySelectorAll('main mark')].map((one) => one.textContent));
    assert.equal(marked.join('').replace(/\s+/g, ' '), query.replace(/"|如何/g, ''));
  }
});

test('the results say which word they leave out', inBrowser, async (context) => {
  const page = await open(context, searchPage('spade -word'));
  await page.locator('#search-results a').first().waitFor();
  assert.match(await page.locator('main .search-status').textContent(), /Results: 5 Sections with word are left out\./);
});

const BOXES = {
  'the search page': ['search.html', 'main', () => {}],
  'the dialog': ['index.html', 'dialog', (page) => page.keyboard.press('/')],
  'the Search tab': ['index.html', '#hdoc-search', (page) => page.getByRole('tab', { name: 'Search' }).click()],
};
for (const [way, serve] of Object.entries(WAYS)) {
  for (const [name, [start, selector, show]] of Object.entries(BOXES)) {
    test(`over ${way}, Back to ${name} keeps the further results and the place`, inBrowser, async (context) => {
      const page = await open(context, `${await serve(context, root)}${start}`);
      const box = page.locator(selector);
      await show(page);
      await box.locator('input').fill('spade');
      await box.getByRole('button', { name: 'On this page: +3' }).click();
      await box.getByRole('link', { name: 'Row 4' }).waitFor();
      await box.getByRole('button', { name: 'More results' }).click();
      await box.getByRole('link', { name: 'Bed 13' }).click();
      await page.waitForURL(/bed-13\.html/);
      await page.goBack();
      await untilInSight(page, `${selector} .hit a`, 'Bed 13');
      assert.equal(await box.locator('.hit').count(), 19);
    });
  }
}
