import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inBrowser } from '../support/browser.js';
import { scorm } from '../support/build.js';
import { REPO, readTree } from '../support/files.js';
import { exercise, pick, ticked, type, visit, wordsIn } from '../support/learner.js';
import { packaged, platformWith, teaching } from '../support/platform.js';
import { gaps, lesson, practice, selfTest, single } from '../support/quizzes.js';

test('a new edition keeps the ticks and answers of all that it still has', inBrowser, async (context) => {
  const [kept, changed] = [single('Kept', ['Moon', 'Wind', 'Rain']), gaps('Changed', 'ebb')];
  const platform = await teaching(context, '1.2', [
    lesson('Ebb'),
    lesson('Gone'),
    lesson('Flood'),
    selfTest('Test', [changed, kept]),
  ]);
  const earlier = await platform.enter();
  for (const title of ['Flood', 'Test']) await visit(earlier.page, title);
  await pick(earlier.page, 'Kept', 'Wind');
  await type(earlier.page, 'Changed', 'ebb');
  await visit(earlier.page, 'Gone');

  const again = selfTest('Test', [single('Kept', ['Rain', 'Wind', 'Moon'], 3), gaps('Changed', 'flow')]);
  await platform.upload(await packaged('1.2', [lesson('New'), lesson('Flood', 'Other words.'), lesson('Ebb'), again]));
  const { page } = await platform.enter();
  assert.match(page.url(), /index\.html$/);
  assert.deepEqual(await ticked(page), ['Flood', 'Test']);
  await visit(page, 'Test');
  assert.ok(await page.getByLabel('Wind').isChecked());
  assert.equal(await exercise(page, 'Changed').getByRole('textbox').inputValue(), '');
});

test('questions that are alike never get one another’s marks in a new edition', inBrowser, async (context) => {
  const [a, b, c] = ['A', 'B', 'C'].map((name) => gaps(name, 'ebb'));
  const platform = await teaching(context, '1.2', [practice(a), selfTest('Test', [b, c])]);
  const first = await platform.enter();
  await visit(first.page, 'A');
  await type(first.page, 'A', 'practice');
  await visit(first.page, 'Test');
  await type(first.page, 'B', 'ebb');
  await platform.upload(await packaged('1.2', [selfTest('Test', [c, b])]));
  const { page } = await platform.enter();
  assert.match(await wordsIn(page.locator('.hdoc-marks')), /C Not answered B Correct/);
});

test('progress of format 1, as it was first written, opens whole', inBrowser, async (context) => {
  const stored = readTree(`${REPO}/test/stored/progress-1`);
  const platform = await platformWith(context, '1.2', (await scorm({ 'course.scar': stored['course.scar'] })).bytes);
  platform.cmi = { suspend_data: String(stored['saved.txt']).trim(), core: { lesson_location: 'test.html' } };
  const { page } = await platform.enter();
  assert.deepEqual([await ticked(page), platform.record.score], [['Flood', 'Warm up', 'Test'], '66.7']);
  const given = (selector, read) => page.locator(`form.exercise ${selector}`).evaluateAll(read);
  assert.deepEqual(await given('label:has(:checked) > div', (all) => all.map((one) => one.textContent)), [
    'Wind',
    'Neap',
    'Zone B',
  ]);
  assert.deepEqual(await given('[type=text]', (all) => all.map((one) => one.value)), ['ebb', 'marée', '4,4']);
  assert.deepEqual((await given('select', (all) => all.map((one) => `${one.ariaLabel} ${one.value}`))).sort(), [
    'Full 1. Spring',
    'Half 2. Neap',
    'New 2. Neap',
  ]);
  assert.deepEqual(await exercise(page, 'Day').locator('li > div').allTextContents(), ['Flood', 'High', 'Ebb']);
  await visit(page, 'Warm up');
  assert.equal(await exercise(page, 'Warm up').getByRole('textbox').inputValue(), 'tid');
});
