import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { assertAccessible, inBrowser, LOOKS } from '../support/browser.js';
import { scorm } from '../support/build.js';
import { gulp, until } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { folder, REPO } from '../support/files.js';
import { exercise, outcome, pick, ticked, type, visit, wordsIn } from '../support/learner.js';
import { platformWith, VERSIONS } from '../support/platform.js';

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
        assert.match(await wordsIn(page.locator('.hdoc-marks')), /Score: 76\.7% Passed.*70%/);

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
