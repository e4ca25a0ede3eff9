import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inBrowser, open, WAYS } from '../support/browser.js';
import { folder } from '../support/files.js';
import { exercise, ticked, type, visit } from '../support/learner.js';
import { packaged, teaching, VERSIONS } from '../support/platform.js';
import { gaps, lesson, selfTest } from '../support/quizzes.js';
import { unzip } from '../support/zip.js';

const UNITS = [lesson('Ebb'), lesson('Flood'), selfTest('Test', [gaps('One', 'ebb'), gaps('Two', 'flood')])];
const notice = (page) => page.getByRole('alert').innerText();
const typedIn = (page, title) => exercise(page, title).getByRole('textbox').inputValue();

for (const version of VERSIONS) {
  const scenario = (name, steps) =>
    test(`in SCORM ${version}, ${name}`, inBrowser, async (context) => steps(await teaching(context, version, UNITS)));

  scenario('a refused commit is told on each page, and all is sent once the platform takes it', async (platform) => {
    const { page } = await platform.enter();
    platform.isDown = true;
    await visit(page, 'Ebb');
    assert.match(await notice(page), /101/);
    await visit(page, 'Test');
    await type(page, 'One', 'ebb');
    assert.match(await notice(page), /101/);
    assert.equal(platform.record.score, '');
    platform.isDown = false;
    await type(page, 'Two', 'flood');
    assert.doesNotMatch(await notice(page), /101/);
    assert.deepEqual([platform.record.score, platform.record.interactions.length], ['100', 2]);
  });

  scenario('what never reached the platform is sent at the next launch in that browser', async (platform) => {
    const first = await platform.enter();
    platform.isDown = true;
    await visit(first.page, 'Test');
    await type(first.page, 'One', 'ebb');
    const beside = await first.tab.context().newPage();
    await first.tab.close();
    platform.isDown = false;
    const { page } = await platform.enter({ beside });
    assert.deepEqual([await typedIn(page, 'One'), platform.record.score], ['ebb', '50']);
  });

  scenario(
    "the browser's copy gives way to work from another device, and to an attempt that was cleared",
    async (platform) => {
      const home = await platform.enter();
      await visit(home.page, 'Ebb');
      const school = await platform.enter();
      await visit(school.page, 'Flood');
      assert.deepEqual(await ticked((await platform.enter({ beside: home.tab })).page), ['Ebb', 'Flood']);
      platform.cmi = {};
      assert.deepEqual(await ticked((await platform.enter({ beside: home.tab })).page), []);
    },
  );

  scenario('a value that is refused, or a call that throws, is told', async (platform) => {
    const { page, player } = await platform.enter();
    await player.evaluate(() => {
      const api = window.API ?? window.API_1484_11;
      api[window.API ? 'LMSSetValue' : 'SetValue'] = () => {
        throw new Error('session expired');
      };
    });
    await visit(page, 'Ebb');
    assert.match(await notice(page), /session expired/);
  });

  scenario("the learner is told when the platform's own window was shut", async (platform) => {
    const { page, player } = await platform.enter({ way: 'opener' });
    await player.close();
    await visit(page, 'Ebb');
    assert.match(await notice(page), /window closed/);
  });

  scenario('progress that some other course left is not guessed at', async (platform) => {
    platform.cmi = { suspend_data: '{"seen":[1,2]}' };
    const { page } = await platform.enter();
    assert.match(await notice(page), /could not be read/);
    assert.deepEqual(await ticked(page), []);
  });
}

test(
  'an answer too long for SCORM 1.2 keeps its mark there, and its words in the browser',
  inBrowser,
  async (context) => {
    const platform = await teaching(context, '1.2', UNITS);
    const first = await platform.enter();
    await visit(first.page, 'Test');
    await type(first.page, 'One', 'ebb');
    await type(first.page, 'Two', 'long '.repeat(1000));
    assert.match(await notice(first.page), /do not fit/);
    assert.ok(platform.cmi.suspend_data.length <= 4096);
    assert.equal((await typedIn((await platform.enter({ beside: first.tab })).page, 'Two')).length, 5000);
    const { page } = await platform.enter();
    assert.deepEqual(
      [await typedIn(page, 'One'), await typedIn(page, 'Two'), platform.record.score],
      ['ebb', '', '50'],
    );
  },
);

test('a platform that keeps no interactions, as SCORM 1.2 allows, gets the score', inBrowser, async (context) => {
  const platform = await teaching(context, '1.2', UNITS);
  const { page, player } = await platform.enter();
  await player.evaluate(() => {
    for (const [name, failure] of Object.entries({ LMSGetValue: '', LMSSetValue: 'false' })) {
      const call = window.API[name];
      window.API[name] = (key, value) => {
        if (!key.startsWith('cmi.interactions')) return call.call(window.API, key, value);
        window.API.lastErrorCode = '401';
        return failure;
      };
    }
  });
  await visit(page, 'Test');
  await type(page, 'One', 'ebb');
  assert.deepEqual([platform.record.score, await page.getByRole('alert').count()], ['50', 0]);
});

for (const [way, serve] of Object.entries(WAYS)) {
  test(`with no platform, over ${way}, the course runs and says so once`, inBrowser, async (context) => {
    const url = await serve(context, folder(await unzip(await packaged('1.2', UNITS))));
    const page = await open(context, `${url}scorm.launch.html`);
    assert.match(await notice(page), /No learning platform/);
    await visit(page, 'Test');
    assert.equal(await type(page, 'One', 'ebb'), 'Correct');
    assert.equal(await page.getByRole('alert').count(), 0);
    await page.reload();
    assert.equal(await typedIn(page, 'One'), 'ebb');
  });
}
