import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, open, PHONE } from '../support/browser.js';
import { site } from '../support/build.js';
import { folder, PNG } from '../support/files.js';
import { exercise, outcome, pick, type } from '../support/learner.js';
import { workspace } from '../support/opale.js';
import { gaps, match, multiple, number, order, picture, selfTest } from '../support/quizzes.js';

async function asking(context, exercises, { lang, look } = {}) {
  const source = workspace(selfTest('Test', exercises), { 'a.png': PNG });
  const files = await site({ 'course.scar': source }, { reader: { lang } });
  return open(context, `${pathToFileURL(folder(files))}/test.html`, look);
}
const tex = (formula) => `<sc:textLeaf role="mathtex">${formula}</sc:textLeaf>`;
const lines = async (locator) => (await locator.allInnerTexts()).map((text) => text.trim());

test(
  'some of the right choices earn their share, and the learner hears that others are missing',
  inBrowser,
  async (context) => {
    const page = await asking(context, [multiple('Four', [...'abcd'], ['x', 'y'])]);
    assert.equal(await pick(page, 'Four', 'a'), 'Partly correct Some right choices are missing.');
    await page.getByText('Score: 25%').waitFor();
    assert.equal(await pick(page, 'Four', ...'bcdxy'), 'Incorrect');
  },
);

test('a formula reads rightly in the list of a matching exercise', inBrowser, async (context) => {
  const targets = [
    tex('\\frac{1}{2}'),
    tex('x^2'),
    'm<sc:textLeaf role="exp">3</sc:textLeaf>',
    tex('\\frac{a+b}{\\sqrt{c}}'),
  ];
  const page = await asking(context, [match('Forms', ...targets.map((target, index) => [target, `L${index}`]))]);
  assert.deepEqual(await page.getByRole('combobox').first().locator('option').allTextContents(), [
    '',
    '1. 1/2',
    '2. x²',
    '3. m³',
    '4. (a+b)/√c',
  ]);
});

test('an empty label is no row to answer', inBrowser, async (context) => {
  const page = await asking(context, [match('Moon', ['Spring', 'Full', ''], ['Neap', 'Half'])]);
  await page.getByRole('combobox', { name: 'Full' }).selectOption('1. Spring');
  await page.getByRole('combobox', { name: 'Half' }).selectOption('2. Neap');
  assert.equal(await outcome(exercise(page, 'Moon')), 'Correct');
});

const NUMBERS = {
  en: { 1500: ['1,500', '1500', '1 500', '1,500.0', '1.5e3'], 1.5: ['1.5', '1,5', '1.500', '1,50'] },
  fr: { 1500: ['1 500', '1\u202f500,00'], 1.5: ['1,500', '1.5', '1.500'] },
  de: { 1500: ['1.500', '1.500,0'], 1.5: ['1,500', '1.5'] },
};
for (const [lang, written] of Object.entries(NUMBERS)) {
  test(`a number is read as it is written in ${lang}`, inBrowser, async (context) => {
    const page = await asking(context, [number('Many', '1500'), number('Few', '1.5')], { lang });
    for (const [title, value] of Object.entries({ Many: '1500', Few: '1.5' })) {
      const field = exercise(page, title).getByRole('textbox');
      for (const [meant, answer] of Object.entries(written).flatMap(([key, all]) => all.map((one) => [key, one]))) {
        await field.fill(answer);
        await field.press('Enter');
        assert.equal(await field.getAttribute('aria-invalid'), String(meant !== value), `${answer} for ${value}`);
      }
    }
  });
}

test('what a keyboard lacks is forgiven, and a missing accent is not', inBrowser, async (context) => {
  const page = await asking(context, [gaps('Words', 'cœur', 'l’ÉTÉ', 'curriculum vitae', 'x²')]);
  assert.equal(await type(page, 'Words', 'Coeur', "l'e\u0301té", 'curriculum vitæ', 'x^2'), 'Correct');
  await type(page, 'Words', 'cour', "l'ete", 'curriculum vitae', 'x');
  assert.deepEqual(await page.locator('.sign').allTextContents(), ['✗', '✗', '✓', '✗']);
});

test(
  'the choices of a picture have names, a click on a zone picks one, and print has its letters',
  inBrowser,
  async (context) => {
    const page = await asking(context, [picture('Where')]);
    await assertAccessible(page);
    await page.locator('.zone').last().dispatchEvent('click');
    assert.ok(await page.getByRole('radio', { name: 'Zone B' }).isChecked());
    assert.equal(await outcome(exercise(page, 'Where')), 'Correct');
    await page.emulateMedia({ media: 'print' });
    const inks = await page
      .locator('.zone > span')
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).printColorAdjust));
    assert.deepEqual(inks, ['exact', 'exact']);
  },
);

test('labels are dragged into order, and onto their targets and off again', inBrowser, async (context) => {
  const page = await asking(context, [
    order('Day', 'Flood', 'High', 'Ebb'),
    match('Moon', ['Spring', 'Full'], ['Neap', 'Half']),
  ]);
  const [day, moon] = [exercise(page, 'Day'), exercise(page, 'Moon')];
  for (const [place, hasText] of ['Flood', 'High'].entries())
    await day.locator('li', { hasText }).dragTo(day.locator('li').nth(place));
  assert.deepEqual(await lines(day.locator('li')), ['Flood', 'High', 'Ebb']);
  assert.equal(await outcome(day), 'Correct');

  const [spring, neap] = await moon.locator('.targets > li').all();
  await moon.scrollIntoViewIfNeeded();
  for (const text of ['Full', 'Half']) await moon.locator(`.labels > li > div:has-text("${text}")`).dragTo(spring);
  assert.equal(await outcome(moon), 'Partly correct');
  await spring.getByText('Half').dragTo(neap);
  assert.deepEqual(await lines(moon.locator('.tray')), ['Full', 'Half']);
  assert.equal(await outcome(moon), 'Correct');
  await neap.getByText('Half').dragTo(moon.locator('.labels'));
  assert.equal(await moon.getByRole('combobox', { name: 'Half' }).inputValue(), '');
});

test('spaces around signs do not count in a gap, nor how a number is grouped', inBrowser, async (context) => {
  const forgiven = {
    'a + b': 'a+b',
    '5 km': '5km',
    'Quoi ?': 'quoi?',
    '3 × 4': '3 x 4',
    'x ≤ 3': 'x<=3',
    '1,500': '1500',
  };
  const refused = { 'ls -l': 'ls-l', 'a part': 'apart', '1.10': '1.1' };
  const pairs = Object.entries({ ...forgiven, ...refused });
  const page = await asking(context, [gaps('Signs', ...pairs.map(([answer]) => answer))]);
  await type(page, 'Signs', ...pairs.map(([, typed]) => typed));
  assert.equal((await page.locator('.sign').allTextContents()).join(''), '✓✓✓✓✓✓✗✗✗');
});

test(
  'a bar over a letter is drawn and named, and a picture is not shown as its file’s name',
  inBrowser,
  async (context) => {
    const drawn = '<sc:inlineImg role="ico" sc:refUri="/a.png"/>';
    const page = await asking(context, [
      multiple('Bar', [tex('\\overline{z}')], [tex('z')]),
      match('Flag', [`${drawn} Red`, drawn], ['Blue', 'b']),
    ]);
    assert.equal(await pick(page, 'Bar', 'z\u0305'), 'Correct');
    assert.notEqual(
      await page.locator('label menclose').evaluate((bar) => getComputedStyle(bar).borderTopWidth),
      '0px',
    );
    await page.getByRole('combobox', { name: 'a', exact: true }).selectOption('1. Red');
    assert.equal(await page.locator('.tray img').count(), 1);
  },
);

test('on a phone a tap moves a label', inBrowser, async (context) => {
  const page = await asking(context, [order('Day', 'Flood', 'Ebb')], { look: PHONE });
  await page.getByRole('button', { name: 'Move up: Flood' }).tap();
  assert.equal(await outcome(exercise(page, 'Day')), 'Correct');
});
