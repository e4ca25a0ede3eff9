import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertAccessible, inBrowser, LOOKS, open, texts, untilInSight, WAYS } from '../support/browser.js';
import { site } from '../support/build.js';
import { book, chapter } from '../support/documents.js';
import { folder } from '../support/files.js';
import { inFirefox, openInFirefox } from '../support/firefox.js';
import { exercise, pick, ticked, type, visit, wordsIn } from '../support/learner.js';
import { res, workspace } from '../support/opale.js';
import { gaps, lesson, practice, selfTest, single } from '../support/quizzes.js';

const feedback = `<sc:feedbacks><sc:feedback let="83" get="0">${res('Read it again.')}</sc:feedback><sc:feedback get="84">${res('Well done.')}</sc:feedback></sc:feedbacks>`;
const source = {
  'course.scar': workspace(
    lesson('Ebb') +
      lesson('Flood') +
      practice(gaps('Warm up', 'tide')) +
      selfTest(
        'Test',
        [single('Cause', ['Moon', 'Wind']), gaps('Name', 'neap', 'spring'), gaps('Last', 'ebb')],
        feedback,
      ),
  ),
};
const fromDisk = (root, page) => `${pathToFileURL(root)}/${page}`;
let root;

before(async () => {
  root = folder(await site(source));
});

for (const [way, serve] of Object.entries(WAYS)) {
  test(
    `over ${way}, a learner's ticks, place and answers outlast the tab, until they are forgotten`,
    inBrowser,
    async (context) => {
      const url = await serve(context, root);
      const first = await open(context, `${url}index.html`);
      assert.equal(await first.getByRole('link', { name: 'Resume' }).count(), 0);
      await visit(first, 'Flood');
      await visit(first, 'Test');
      await pick(first, 'Cause', 'Moon');
      await exercise(first, 'Last').getByRole('textbox').fill('eb');
      const page = await first.context().newPage();
      await first.close();

      await page.goto(`${url}index.html`);
      await page.getByText('Pages seen: 3 of 5').waitFor();
      assert.deepEqual(await ticked(page), ['Flood', 'Test']);
      assert.deepEqual(await texts(page, 'main a.seen'), ['Flood', 'Test']);
      await page.getByRole('link', { name: 'Resume' }).click();
      assert.equal(await wordsIn(exercise(page, 'Cause').locator('.outcome')), 'Correct');
      assert.equal(await exercise(page, 'Last').getByRole('textbox').inputValue(), 'eb');

      page.once('dialog', (dialog) => dialog.accept());
      await page.getByRole('button', { name: 'Forget my progress' }).click();
      assert.deepEqual([await ticked(page), await page.locator(':checked').count()], [[], 0]);
      await page.goto(`${url}index.html`);
      await page.getByText('Pages seen: 1 of 5').waitFor();
      assert.equal(await page.getByRole('link', { name: 'Resume' }).count(), 0);
    },
  );

  test(`in Firefox over ${way}, the ticks go from page to page, and to a new tab`, inFirefox, async (context) => {
    const url = await serve(context, root);
    const tab = await openInFirefox(context, `${url}ebb.html`);
    await tab.click('.tree a', 'Flood');
    await tab.sees('.hdoc-progress', 'Pages seen: 2 of 5');
    await tab.back('Ebb');
    await tab.sees('.tree a.seen', 'Flood');
    const next = await tab.another(`${url}warm-up.html`);
    await next.sees('.hdoc-progress', 'Pages seen: 3 of 5');
    await next.page.type('form.exercise input', 'tid');
    const last = await next.another(`${url}index.html`);
    await last.click('a', 'Resume');
    await last.until(() => document.querySelector('form.exercise input')?.value === 'tid');
  });
}

test("a self-test ends with each mark, the score and the author's feedback for it", inBrowser, async (context) => {
  const page = await open(context, fromDisk(root, 'test.html'));
  const summary = () => wordsIn(page.locator('.hdoc-marks'));
  assert.doesNotMatch(await page.locator('main').innerText(), /Well done|Result\b/);
  await pick(page, 'Cause', 'Moon');
  await type(page, 'Name', 'neap', 'summer');
  assert.equal(
    await summary(),
    'Your results Cause Correct Name Partly correct (50%) Last Not answered Score: 50% Answered: 2 of 3 Finish the test',
  );
  await page.getByRole('button', { name: 'Finish the test' }).click();
  assert.match(await summary(), /Last Incorrect Score: 50% Read it again\.$/);
  await type(page, 'Last', 'ebb');
  assert.match(await summary(), /Last Correct Score: 83\.3% Read it again\.$/);
  await type(page, 'Name', 'neap', 'spring');
  assert.match(await summary(), /Score: 100% Well done\.$/);
});

test('"Try again" empties an exercise, for good', inBrowser, async (context) => {
  const page = await open(context, fromDisk(root, 'warm-up.html'));
  await type(page, 'Warm up', 'wave');
  await page.getByRole('button', { name: 'Try again' }).click();
  assert.deepEqual([await page.locator('input:focus').inputValue(), await texts(page, '.outcome')], ['', ['']]);
  await page.reload();
  assert.equal(await page.locator('form.exercise input').inputValue(), '');
});

test('a learner resumes at the section that they had scrolled to', inBrowser, async (context) => {
  const page = await open(context, fromDisk(root, 'test.html'), { viewport: { width: 1300, height: 400 } });
  await exercise(page, 'Last').evaluate((form) => form.parentElement.scrollIntoView());
  await page.waitForFunction(() => Object.values(localStorage).includes('test.html#test--last'));
  await page.goto(fromDisk(root, 'index.html'));
  await page.getByRole('link', { name: 'Resume' }).click();
  await untilInSight(page, 'h2', 'Last');
});

test('two tabs add to one progress', inBrowser, async (context) => {
  const url = await WAYS['HTTP under a sub-path'](context, root);
  const page = await open(context, `${url}test.html`);
  await (await page.context().newPage()).goto(`${url}ebb.html`);
  await page.getByText('Pages seen: 2 of 5').waitFor();
  await pick(page, 'Cause', 'Moon');
  await page.reload();
  await page.getByText('Pages seen: 2 of 5').waitFor();
});

test('a browser that forbids storage says so, and still marks', inBrowser, async (context) => {
  const page = await open(context, fromDisk(root, 'ebb.html'));
  await page.addInitScript(() => Object.defineProperty(window, 'localStorage', { get: () => assert.fail() }));
  await page.goto(fromDisk(root, 'warm-up.html'));
  assert.match(await page.getByRole('alert').innerText(), /does not let/);
  assert.equal(await type(page, 'Warm up', 'tide'), 'Correct');
});

test('exercises are marked in the contents, in words too', inBrowser, async (context) => {
  const page = await open(context, fromDisk(root, 'test.html'));
  await page.locator('.tree a.seen').waitFor();
  assert.deepEqual(
    await page.locator('.tree a').evaluateAll((links) => links.map((link) => link.getAttribute('aria-description'))),
    [null, null, 'Exercise', 'Self-test, Seen', 'Exercise', 'Exercise', 'Exercise'],
  );
});

test('a manual keeps nothing unless it is asked to, and a course can be told not to', inBrowser, async (context) => {
  const manual = book(chapter('<para>a</para>', 'Ebb'));
  for (const [input, progress, count] of [
    [manual, undefined, 0],
    [manual, true, 1],
    [source, false, 0],
  ]) {
    const page = await open(context, fromDisk(folder(await site(input, { pages: { progress } })), 'ebb.html'));
    await page.locator('.tree [aria-current]').waitFor();
    assert.equal(await page.locator('.hdoc-progress').count(), count);
    assert.equal(
      await page.evaluate(() => Object.keys(localStorage).filter((key) => key.endsWith(':progress')).length),
      count,
    );
  }
});

test("an author's roles take on none of a course's looks", inBrowser, async (context) => {
  const roles = ['other', 'tray', 'sorting', 'seen', 'test-summary', 'course-notice'];
  const links = roles.map((role) => `<link role="${role}" linkend="ebb">x</link>`).join(' ');
  const files = await site(book(chapter(`<para>${links}</para>`, 'Ebb', 'id="ebb"')));
  const page = await open(context, fromDisk(folder(files), 'ebb.html'));
  const looks = await page
    .locator('.content a.link')
    .evaluateAll((all) =>
      all.map((one) => [
        getComputedStyle(one).display,
        getComputedStyle(one).padding,
        getComputedStyle(one, '::after').content,
      ]),
    );
  assert.deepEqual(
    looks,
    roles.map(() => ['inline', '0px', 'none']),
  );
});

for (const [name, look] of Object.entries(LOOKS)) {
  test(`a finished test and the home page after it pass axe-core, in ${name}`, inBrowser, async (context) => {
    const page = await open(context, fromDisk(root, 'test.html'), look);
    await pick(page, 'Cause', 'Moon');
    await type(page, 'Name', 'neap');
    await page.getByRole('button', { name: 'Finish the test' }).click();
    await page.evaluate(() => scrollTo(0, 0));
    await assertAccessible(page);
    await page.goto(fromDisk(root, 'index.html'));
    await page.getByRole('link', { name: 'Resume' }).waitFor();
    await assertAccessible(page);
  });
}
