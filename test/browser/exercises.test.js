import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, LOOKS, open, texts } from '../support/browser.js';
import { site } from '../support/build.js';
import { gulp } from '../support/cli.js';
import { hdoc, section } from '../support/documents.js';
import { folder, REPO } from '../support/files.js';
import { exercise, outcome } from '../support/learner.js';

const output = folder();
const course = `${pathToFileURL(output)}/course/test.html`;
const typed = (type, content, attributes = '') => `<div data-hdoc-type="${type}" ${attributes}>${content}</div>`;
const pageOf = async (context, content, attributes) =>
  open(context, `${pathToFileURL(folder(await site(hdoc(section('Quiz', content, attributes)))))}/quiz.html`);

before(() => gulp(REPO, 'webhelp', '--input', 'samples/course', '--output', output));

test('a choice is picked by keyboard and checked, and its own explanation is shown', inBrowser, async (context) => {
  const page = await open(context, course);
  const form = exercise(page, 'The fastest hours');
  await form.getByRole('radio', { name: 'Just after low water' }).press('Space');
  assert.equal(await outcome(form), 'Incorrect');
  assert.deepEqual(await texts(page, 'div.exercise-feedback'), ['It rises by only a twelfth then.']);
  await form.getByRole('radio', { checked: true }).press('ArrowUp');
  assert.equal(await page.locator('.exercise-feedback').count(), 0);
  assert.equal(await outcome(form), 'Correct');
});

test(
  'gaps take a word from their list, a synonym in any case, and a number with a comma',
  inBrowser,
  async (context) => {
    const page = await open(context, course);
    const gaps = exercise(page, 'Two words');
    await gaps.getByRole('combobox').selectOption('ebb');
    await gaps.getByRole('textbox').fill(' The  Stand');
    await gaps.getByRole('textbox').press('Enter');
    assert.deepEqual(await gaps.locator('.sign').allTextContents(), ['✗', '✓']);
    await gaps.getByRole('combobox').selectOption('flood');
    assert.equal(await outcome(gaps), 'Correct');
    const range = exercise(page, 'A range');
    for (const [answer, said] of Object.entries({ '': 'Incorrect', 4.5: 'Incorrect', '4,40': 'Correct' })) {
      await range.getByRole('textbox').fill(answer);
      assert.equal(await outcome(range), said, answer);
    }
  },
);

test('labels are matched to targets, and put in order by keyboard', inBrowser, async (context) => {
  const page = await open(context, course);
  const match = exercise(page, 'Moon and tide');
  for (const name of ['Full moon', 'New moon', 'First quarter', 'Last quarter'])
    await match.getByRole('combobox', { name }).selectOption('1. Spring tides');
  assert.equal(await outcome(match), 'Partly correct');
  for (const name of ['First quarter', 'Last quarter']) await match.getByRole('combobox', { name }).press('ArrowDown');
  assert.equal(await outcome(match), 'Correct');
  const order = exercise(page, 'Half a day');
  assert.equal(await outcome(order), 'Partly correct');
  await order.getByRole('button', { name: 'Move up: Flood' }).press('Enter');
  await page.keyboard.press('Enter');
  await order.getByRole('button', { name: 'Move down: Ebb' }).press('Space');
  assert.deepEqual(
    (await order.locator('li').allInnerTexts()).map((text) => text.trim()),
    ['Flood', 'High water', 'Ebb'],
  );
  assert.equal(await outcome(order), 'Correct');
});

test(
  'in plain hdoc, each question of a section is checked apart, with feedback for its outcome',
  inBrowser,
  async (context) => {
    const page = await pageOf(
      context,
      typed('question', '<p>Which?</p>') +
        ['correct', 'incorrect', 'correct']
          .map((kind, index) => typed(`choice-${kind}`, `<p>Pick ${index}</p>`))
          .join('') +
        typed('explanation', '<p>Both ends.</p>') +
        typed('explanation', '<h6>Incorrect</h6><p>Look again.</p>', 'data-hdoc-when="incorrect"') +
        typed('question', '<p>A <span data-hdoc-type="blank"><em>neap</em></span> tide.</p>'),
    );
    const [choices, gap] = await page.locator('form.exercise').all();
    await choices.getByRole('checkbox', { name: 'Pick 0' }).check();
    assert.equal(await outcome(choices), 'Partly correct Some right choices are missing. Look again.');
    await choices.getByRole('checkbox', { name: 'Pick 2' }).check();
    assert.match(await outcome(choices), /^Correct .*Both ends\.$/);
    await gap.getByRole('textbox').fill('neap');
    assert.equal(await outcome(gap), 'Correct');
  },
);

test('words that stand beside a gap with no paragraph keep their order', inBrowser, async (context) => {
  const page = await pageOf(context, 'A <span data-hdoc-type="blank">neap</span> is <em>small</em>, they say.');
  await page.getByRole('textbox').waitFor();
  assert.match(await page.locator('.content').textContent(), /A \(1\) is small, they say\.Check/);
});

test('a number is right within its conditions', inBrowser, async (context) => {
  const conditions = JSON.stringify([
    { operation: 'gt', value: '3' },
    { operation: 'let', value: '5' },
  ]);
  const blank = `<span data-hdoc-type="blank" data-hdoc-accept='["4"]' data-hdoc-conditions='${conditions}'>4</span>`;
  const form = (await pageOf(context, `<div><p>${blank}</p></div>`, 'data-hdoc-quiz="number"')).locator(
    'form.exercise',
  );
  for (const [answer, said] of Object.entries({ 3: 'Incorrect', 3.5: 'Correct', 5: 'Correct', six: 'Incorrect' })) {
    await form.getByRole('textbox').fill(answer);
    assert.equal(await outcome(form), said, answer);
  }
});

test('with no script an answer is behind its disclosure', inBrowser, async (context) => {
  const page = await open(context, course, { javaScriptEnabled: false });
  assert.equal(await page.locator('main :is(input, select, button)').count(), 0);
  assert.equal(await page.getByText('slack water').isVisible(), false);
  await page.locator('details.answer summary').nth(1).click();
  assert.equal(await page.getByText('slack water').isVisible(), true);
});

test('in print the answers follow all the questions, under the numbers that those give', inBrowser, async (context) => {
  const page = await open(context, course);
  assert.doesNotMatch(await page.locator('main').innerText(), /slack water|Answer 2/);
  await page.emulateMedia({ media: 'print' });
  const [questions, answers] = (await page.locator('main').innerText()).split('\nAnswers\n');
  assert.match(questions, /\[flood \/ ebb\].*→ Answer 2.*A range/s);
  assert.doesNotMatch(questions, /slack water|Check|Correct/);
  assert.match(answers, /Answer 2: Two words\s+\(1\) flood\s+\(2\) slack water/);
});

for (const [name, options] of Object.entries(LOOKS)) {
  test(`exercises with their feedback pass axe-core and fit the page, in ${name}`, inBrowser, async (context) => {
    const page = await open(context, course, options);
    await page.getByRole('radio').last().check();
    for (const form of await page.locator('form.exercise').all()) await outcome(form);
    await page.evaluate(() => scrollTo(0, 0));
    await assertAccessible(page);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  });
}
