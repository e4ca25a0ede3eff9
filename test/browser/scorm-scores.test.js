import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inBrowser } from '../support/browser.js';
import { exercise, outcome, pick, type, visit, wordsIn } from '../support/learner.js';
import { packaged, teaching, VERSIONS } from '../support/platform.js';
import { gaps, match, multiple, number, practice, selfTest, single } from '../support/quizzes.js';

for (const version of VERSIONS) {
  const is2004 = version === '2004';
  const scenario = (name, steps) => test(`in SCORM ${version}, ${name}`, inBrowser, steps);

  scenario('a test that is finished early fails, and a second try passes', async (context) => {
    const platform = await teaching(context, version, [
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
    const platform = await teaching(context, version, [selfTest('Test', [gaps('One', 'ebb')])], { passMark: 70 });
    const first = await platform.enter();
    await visit(first.page, 'Test');
    await type(first.page, 'One', 'ebb');
    await type(first.page, 'One', 'flow');
    await first.page.getByText('that result stands').waitFor();
    await type(first.page, 'One', 'ebb');
    await platform.upload(
      await packaged(version, [selfTest('Test', [gaps('One', 'ebb'), gaps('Two', 'neap')])], { passMark: 70 }),
    );
    const { page } = await platform.enter();
    await page.getByRole('button', { name: 'Finish the test' }).click();
    assert.match(await wordsIn(page.locator('.hdoc-marks')), /Score: 50% You have already passed/);
    assert.deepEqual([platform.record.status, platform.record.score], [is2004 ? 'completed passed' : 'passed', '100']);
  });

  scenario("the platform's own pass mark counts, and gets no score until the test is finished", async (context) => {
    const platform = await teaching(context, version, [selfTest('Test', [gaps('One', 'ebb'), gaps('Two', 'flood')])]);
    platform.cmi = is2004 ? { scaled_passing_score: '0.8' } : { student_data: { mastery_score: '80' } };
    const { page } = await platform.enter();
    await visit(page, 'Test');
    await type(page, 'One', 'ebb');
    assert.equal(platform.record.score, '');
    await type(page, 'Two', 'ebb');
    assert.deepEqual([platform.record.status, platform.record.score], [is2004 ? 'completed failed' : 'failed', '50']);
    assert.match(await wordsIn(page.locator('.hdoc-marks')), /80%/);
  });

  scenario('each of several tests is an objective, and practice counts in none', async (context) => {
    const platform = await teaching(context, version, [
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
    const platform = await teaching(context, version, [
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
}

test('to finish is first to check what was filled in, on any page', inBrowser, async (context) => {
  const platform = await teaching(context, '1.2', [practice(gaps('One', 'ebb')), practice(gaps('Two', 'neap'))], {
    passMark: 70,
  });
  const { page } = await platform.enter();
  await visit(page, 'One');
  await exercise(page, 'One').getByRole('textbox').fill('ebb');
  await visit(page, 'Two');
  await type(page, 'Two', 'spring');
  await exercise(page, 'Two').getByRole('textbox').fill('neap');
  assert.match(await wordsIn(page.locator('.hdoc-marks')), /One Not checked yet Two Not checked yet/);
  await page.getByRole('button', { name: 'Finish the test' }).click();
  await page.waitForURL(/one\.html/);
  assert.equal(await outcome(exercise(page, 'One')), 'Correct');
  assert.equal(platform.record.score, '100');
});
