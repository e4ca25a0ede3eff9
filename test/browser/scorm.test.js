import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { assertAccessible, inBrowser, LOOKS } from '../support/browser.js';
import { scorm } from '../support/build.js';
import { gulp, until } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { folder, REPO, readTree } from '../support/files.js';
import { exercise, outcome, pick, ticked, type, visit, wordsIn } from '../support/learner.js';
import { workspace } from '../support/opale.js';
import { platformWith, VERSIONS } from '../support/platform.js';
import { gaps, lesson, match, multiple, number, practice, selfTest, single } from '../support/quizzes.js';

const output = folder();
const sample = (version) => readFileSync(`${output}/${version}/course.scorm.zip`);

before(() =>
  Promise.all(
    VERSIONS.map((version) =>
      gulp(
        REPO,
        'scorm',
        '--input=samples/course',
        `--output=${output}/${version}`,
        '--scorm-version',
        version,
        '--pass-mark',
        '70',
      ),
    ),
  ),
);

for (const version of VERSIONS) {
  const is2004 = version === '2004';
  const packaged = async (units, options) =>
    (await scorm({ 'course.scar': workspace(units.join('')) }, { scorm: { version, ...options } })).bytes;
  const teaching = async (context, ...given) => platformWith(context, version, await packaged(...given));
  const scenario = (name, steps) => test(`in SCORM ${version}, ${name}`, inBrowser, steps);

  for (const way of ['parent', 'opener']) {
    scenario(
      `with the API in the ${way}, one session takes a learner through the course, to a pass`,
      async (context) => {
        const platform = await platformWith(context, version, sample(version));
        const { page, player, tab, assertNoneRefused } = await platform.enter({ way });
        assert.equal(platform.record.status, is2004 ? 'incomplete unknown' : 'incomplete');
        for (const title of [
          'Objectives',
          'The curve of a day',
          'Depths',
          'The rule of twelfths',
          'Over the sill',
          'Test yourself',
        ])
          await visit(page, title);
        assert.equal(platform.record.place, 'test.html');
        await pick(page, 'The fastest hours', 'Halfway between low and high water');
        await exercise(page, 'Two words').getByRole('combobox').selectOption('flood');
        await type(page, 'Two words', 'the ebb');
        const moons = exercise(page, 'Moon and tide');
        for (const [name, index] of Object.entries({
          'Full moon': 1,
          'New moon': 1,
          'First quarter': 2,
          'Last quarter': 2,
        }))
          await moons.getByRole('combobox', { name }).selectOption({ index });
        await outcome(moons);
        await outcome(exercise(page, 'Half a day'));
        assert.equal(platform.record.status, is2004 ? 'incomplete unknown' : 'incomplete');
        await type(page, 'A range', '4.4');

        const { status, score, interactions } = platform.record;
        assert.deepEqual([status, score], [is2004 ? 'completed passed' : 'passed', '76.7']);
        assert.deepEqual(
          interactions.map((one) => `${one.type} ${one.learner_response ?? one.student_response} ${one.result}`),
          is2004
            ? [
                'choice b correct',
                'fill-in flood[,]the ebb incorrect',
                'matching a[.]1[,]b[.]2[,]c[.]2[,]d[.]1 correct',
                'sequencing a[,]b[,]c incorrect',
                'numeric 4.4 correct',
              ]
            : [
                'choice b correct',
                'fill-in flood,the ebb wrong',
                'matching a.1,b.2,c.2,d.1 correct',
                'sequencing a,b,c wrong',
                'numeric 4.4 correct',
              ],
        );
        if (is2004) assert.deepEqual([platform.cmi.score.scaled, platform.cmi.progress_measure], ['0.767', '1']);
        assert.match(await wordsIn(page.locator('.test-summary')), /Score: 76\.7% Passed.*70%/);

        if (way === 'opener') await tab.close({ runBeforeUnload: true });
        else await player.evaluate(() => document.querySelector('iframe').remove());
        await player.waitForFunction(() => /Finish|Terminate/.test(window.calls.at(-1)[0]));
        const calls = await player.evaluate(() => window.calls);
        const named = (pattern) => calls.filter(([call, name]) => pattern.test(`${call} ${name}`));
        assert.deepEqual([named(/^Initialize/).length, named(/^(Finish|Terminate)/).length], [1, 1]);
        assert.equal(named(/\.exit$/).at(-1)[2], 'suspend');
        assert.match(
          named(/session_time$/).at(-1)[2],
          is2004 ? /^PT0H\d+M(?!0\.0)[\d.]+S$/ : /^00:(?!00:00\.0)\d\d:\d\d\.\d\d$/,
        );
        await assertNoneRefused();
      },
    );

    scenario(`with the API in the ${way}, a learner who shuts the tab resumes on another device`, async (context) => {
      const platform = await platformWith(context, version, sample(version));
      const first = await platform.enter({ way });
      await visit(first.page, 'Objectives');
      await visit(first.page, 'Test yourself');
      await pick(first.page, 'The fastest hours', 'Just after low water');
      const saved = platform.cmi.suspend_data;
      await exercise(first.page, 'Two words').getByRole('textbox').fill('étale, not yet checked');
      await first.tab.close({ runBeforeUnload: true });
      await until(() => platform.cmi.suspend_data !== saved);

      const { page, assertNoneRefused } = await platform.enter({ way });
      assert.match(page.url(), /test\.html/);
      assert.deepEqual(await ticked(page), ['Objectives', 'Test yourself']);
      assert.ok(await page.getByLabel('Just after low water').isChecked());
      assert.equal(await wordsIn(exercise(page, 'The fastest hours').locator('.outcome')), 'Incorrect');
      assert.equal(await exercise(page, 'Two words').getByRole('textbox').inputValue(), 'étale, not yet checked');
      await pick(page, 'The fastest hours', 'Halfway between low and high water');
      assert.equal(platform.record.score, '20');
      await assertNoneRefused();
    });
  }

  scenario('a manual is complete when its pages have been seen, and has no score', async (context) => {
    const manual = book(chapter('<para>a</para>', 'Ebb') + chapter('<para>b</para>', 'Flood'));
    const platform = await platformWith(context, version, (await scorm(manual, { scorm: { version } })).bytes);
    const { page, assertNoneRefused } = await platform.enter();
    await page.getByRole('treeitem', { name: 'Ebb' }).click();
    await page.getByText('Pages seen: 2 of 3').waitFor();
    assert.match(platform.record.status, /^incomplete/);
    await page.getByRole('link', { name: 'First page not yet seen' }).click();
    await page.getByText('Pages seen: 3 of 3').waitFor();
    assert.deepEqual([platform.record.status, platform.record.score], [is2004 ? 'completed unknown' : 'completed', '']);
    await assertNoneRefused();
  });

  scenario('a test that is finished early fails, and a second try passes', async (context) => {
    const platform = await teaching(context, [
      selfTest('Test', [gaps('One', 'ebb'), gaps('Two', 'flood'), gaps('Three', 'neap')]),
    ]);
    const { page, tab, assertNoneRefused } = await platform.enter();
    await visit(page, 'Test');
    assert.equal(await page.locator('details.answer:visible').count(), 0);
    await tab.emulateMedia({ media: 'print' });
    assert.doesNotMatch(await page.locator('main').innerText(), /neap/);
    await tab.emulateMedia({ media: 'screen' });
    await exercise(page, 'One').getByRole('textbox').fill('ebb');
    await page.getByRole('button', { name: 'Finish the test' }).click();
    assert.equal(await page.locator('details.answer:visible').count(), 3);
    assert.deepEqual([platform.record.status, platform.record.score], [is2004 ? 'completed failed' : 'failed', '33.3']);
    await type(page, 'Two', 'flood');
    assert.deepEqual([platform.record.status, platform.record.score], [is2004 ? 'completed passed' : 'passed', '66.7']);
    await assertNoneRefused();
  });

  scenario('a pass stands after a worse try, and in an edition with more questions', async (context) => {
    const platform = await teaching(context, [selfTest('Test', [gaps('One', 'ebb')])], { passMark: 70 });
    const first = await platform.enter();
    await visit(first.page, 'Test');
    await type(first.page, 'One', 'ebb');
    await type(first.page, 'One', 'flow');
    await first.page.getByText('that result stands').waitFor();
    await type(first.page, 'One', 'ebb');
    await platform.upload(
      await packaged([selfTest('Test', [gaps('One', 'ebb'), gaps('Two', 'neap')])], { passMark: 70 }),
    );
    const { page } = await platform.enter();
    await page.getByRole('button', { name: 'Finish the test' }).click();
    assert.match(await wordsIn(page.locator('.test-summary')), /Score: 50% You have already passed/);
    assert.deepEqual([platform.record.status, platform.record.score], [is2004 ? 'completed passed' : 'passed', '100']);
  });

  scenario('questions that are alike never get one another’s marks in a new edition', async (context) => {
    const [a, b, c] = ['A', 'B', 'C'].map((name) => gaps(name, 'ebb'));
    const platform = await teaching(context, [practice(a), selfTest('Test', [b, c])]);
    const first = await platform.enter();
    await visit(first.page, 'A');
    await type(first.page, 'A', 'practice');
    await visit(first.page, 'Test');
    await type(first.page, 'B', 'ebb');
    await platform.upload(await packaged([selfTest('Test', [c, b])]));
    const { page } = await platform.enter();
    assert.match(await wordsIn(page.locator('.test-summary')), /C Not answered B Correct/);
  });

  scenario('to finish is first to check what was filled in, on any page', async (context) => {
    const platform = await teaching(context, [practice(gaps('One', 'ebb')), practice(gaps('Two', 'neap'))], {
      passMark: 70,
    });
    const { page } = await platform.enter();
    await visit(page, 'One');
    await exercise(page, 'One').getByRole('textbox').fill('ebb');
    await visit(page, 'Two');
    await type(page, 'Two', 'spring');
    await exercise(page, 'Two').getByRole('textbox').fill('neap');
    assert.match(await wordsIn(page.locator('.test-summary')), /One Not checked yet Two Not checked yet/);
    await page.getByRole('button', { name: 'Finish the test' }).click();
    await page.waitForURL(/one\.html/);
    assert.equal(await outcome(exercise(page, 'One')), 'Correct');
    assert.equal(platform.record.score, '100');
  });

  scenario("the platform's own pass mark counts, and gets no score until the test is finished", async (context) => {
    const platform = await teaching(context, [selfTest('Test', [gaps('One', 'ebb'), gaps('Two', 'flood')])]);
    platform.cmi = is2004 ? { scaled_passing_score: '0.8' } : { student_data: { mastery_score: '80' } };
    const { page } = await platform.enter();
    await visit(page, 'Test');
    await type(page, 'One', 'ebb');
    assert.equal(platform.record.score, '');
    await type(page, 'Two', 'ebb');
    assert.deepEqual([platform.record.status, platform.record.score], [is2004 ? 'completed failed' : 'failed', '50']);
    assert.match(await wordsIn(page.locator('.test-summary')), /80%/);
  });

  scenario('each of several tests is an objective, and practice counts in none', async (context) => {
    const platform = await teaching(context, [
      practice(gaps('Warm up', 'tide')),
      selfTest('Été', [gaps('One', 'ebb')]),
      selfTest('Winter', [gaps('Two', 'flood'), gaps('Three', 'neap', 'spring')]),
    ]);
    const first = await platform.enter();
    await visit(first.page, 'Warm up');
    await type(first.page, 'Warm up', 'wave');
    await visit(first.page, 'Été');
    await type(first.page, 'One', 'ebb');
    await first.assertNoneRefused();
    const { page, assertNoneRefused } = await platform.enter();
    await visit(page, 'Winter');
    await type(page, 'Two', 'ebb');
    await type(page, 'Three', 'neap', 'ebb');
    const { score, objectives, interactions } = platform.record;
    assert.deepEqual([score, ...objectives.map((one) => one.score.raw)], ['50', '100', '25']);
    assert.deepEqual(
      interactions.map(({ weighting }) => weighting),
      ['0', '1', '1', '1'],
    );
    await assertNoneRefused();
  });

  scenario('no answer, however odd, is refused by the run-time', async (context) => {
    const many = Array.from({ length: 40 }, (_, index) => `w${index}`);
    const platform = await teaching(context, [
      selfTest('{lang=x} 海', [
        gaps('{Odd[,]', 'a[,]b', '{lang=fr}x'),
        gaps('Twice', 'the', 'the'),
        gaps('Comma', 'Brest, France'),
        gaps('Many', ...many.slice(0, 12)),
        number('Large', '12345678901234'),
        number('Small', '-0.000000001'),
        number('Whole', '1500'),
        multiple('Wide', many, ['no']),
        single('海', ['a', 'b']),
        match('Long', ['T', ...many], ['U', 'u']),
      ]),
    ]);
    const { page, assertNoneRefused } = await platform.enter();
    await visit(page, '{lang=x} 海');
    for (const form of await page.locator('form.exercise').all()) await outcome(form);
    await type(page, '{Odd[,]', '😀'.repeat(200), '{case_matters=x}[.],');
    await type(page, 'Many', 'w0', '', 'w2');
    await type(page, 'Large', '1e30');
    await type(page, 'Small', '-1e-9');
    await type(page, 'Whole', '1,500');
    await pick(page, 'Wide', 'w1', 'w39');
    assert.equal(platform.record.interactions.length, 16);
    await assertNoneRefused();
  });

  scenario('a new edition keeps the ticks and answers of all that it still has', async (context) => {
    const [kept, changed] = [single('Kept', ['Moon', 'Wind', 'Rain']), gaps('Changed', 'ebb')];
    const platform = await teaching(context, [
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
    await platform.upload(await packaged([lesson('New'), lesson('Flood', 'Other words.'), lesson('Ebb'), again]));
    const { page } = await platform.enter();
    assert.match(page.url(), /index\.html$/);
    assert.deepEqual(await ticked(page), ['Flood', 'Test']);
    await visit(page, 'Test');
    assert.ok(await page.getByLabel('Wind').isChecked());
    assert.equal(await exercise(page, 'Changed').getByRole('textbox').inputValue(), '');
  });

  for (const [name, look] of Object.entries(LOOKS)) {
    scenario(`the launch page and a page with a notice pass axe-core, in ${name}`, async (context) => {
      const platform = await platformWith(context, version, sample(version));
      platform.cmi = is2004 ? { location: 'test.html' } : { core: { lesson_location: 'test.html' } };
      platform.isDown = true;
      const { page } = await platform.enter({ look });
      await page.getByRole('alert').waitFor();
      await assertAccessible(page);
      await assertAccessible(page.parentFrame());
    });
  }
}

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
