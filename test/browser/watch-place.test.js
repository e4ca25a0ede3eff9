import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertAccessible, inBrowser, open } from '../support/browser.js';
import { project, until, watching } from '../support/cli.js';
import { book, DOCTYPE } from '../support/documents.js';
import { chapterOf, lines, put, saved, sectionOf } from '../support/preview.js';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><path d="M0 0h9v9z"/></svg>';
const CHAT = chapterOf('Chat', sectionOf('Setup', lines('chat', 80)));

/** Mail's first section says which save it is from. */
const mail = (stamp, { title = 'Setup', above = '' } = {}) =>
  chapterOf(
    'Mail',
    sectionOf(title, above + lines('mail', 80) + sectionOf('Ports', `${lines('port', 80)}<para>save ${stamp}</para>`)),
  );

/** Opens a page of a watched book. `save` gives it new content, and waits until the page shows that and has settled. */
async function previewing(context, content, address, files = {}) {
  const root = project({ 'w.xml': book(content), ...files }, { input: 'w.xml' });
  const running = await watching(context, root);
  const page = await open(context, running.url + address);
  let saves = 0;
  const save = async (options, after = CHAT) => {
    put(root, { 'w.xml': book(mail(++saves, options) + after) });
    await shows(page, `save ${saves}`);
  };
  return { root, running, page, save };
}

/** Waits for a text, and then for the frames in which a browser does its own scrolling. */
const shows = (page, text) =>
  until(() =>
    page
      .evaluate(async (text) => {
        if (document.readyState !== 'complete' || !document.body.textContent.includes(text)) return false;
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        return true;
      }, text)
      .catch(() => false),
  );

const lineIn = (page, text) => page.locator('.content').getByText(text, { exact: true });

const scrollToLine = (page, text) =>
  lineIn(page, text).evaluate(async (node) => {
    scrollBy(0, node.getBoundingClientRect().top - 150);
    await new Promise(requestAnimationFrame);
  });

const assertAt = (page, text) =>
  until(
    () =>
      lineIn(page, text)
        .evaluate((node) => Math.abs(node.getBoundingClientRect().top - 150) < 3)
        .catch(() => false),
    `"${text}" is where it was`,
  );

/** The server stops when a test ends, and a page that has just reloaded would then miss its scripts. */
const leave = (page) => page.goto('about:blank');
const addressOf = (page) => page.url().replace(/^.*\//, '');

for (const rest of ['', '#mail--setup--ports', '?highlight=port'])
  test(`save after save, mail--setup.html${rest} stays at the same words`, inBrowser, async (context) => {
    const { root, page, save } = await previewing(context, mail(0) + CHAT, `mail--setup.html${rest}`);
    await shows(page, 'save 0');
    await scrollToLine(page, 'mail 40');
    for (const options of [{}, {}, { above: lines('new', 30) }, {}]) {
      await save(options);
      await assertAt(page, 'mail 40');
    }
    put(root, { 'w.xml': '<book' });
    await page.locator('#hdoc-error').waitFor();
    await scrollToLine(page, 'port 30');
    await save();
    await assertAt(page, 'port 30');
    await save({ title: 'Install' });
    await assertAt(page, 'port 30');
    assert.equal(addressOf(page), `mail--install.html${rest.replace('setup', 'install')}`);
    await leave(page);
  });

test(
  'a picture that arrives late does not move the place, nor undo the reader’s scrolling',
  inBrowser,
  async (context) => {
    const { root, page } = await previewing(context, mail(0), 'mail--setup.html', {
      'a.svg': PICTURE,
      'b.svg': PICTURE,
    });
    const picture = (name) => `<mediaobject><imageobject><imagedata fileref="${name}"/></imageobject></mediaobject>`;
    await scrollToLine(page, 'mail 5');
    for (const [stamp, name, line] of [
      [1, 'a.svg', 'mail 5'],
      [2, 'b.svg', 'port 9'],
    ]) {
      let held;
      await page.route(`**/${name}`, (route) => {
        held = route;
      });
      put(root, { 'w.xml': book(mail(stamp, { above: picture(name) })) });
      await page.getByText(`save ${stamp}`).waitFor();
      await page.waitForFunction(() => document.readyState !== 'loading' && scrollY > 0);
      if (stamp === 2) await scrollToLine(page, line);
      await (await until(() => held)).continue();
      await page.waitForFunction(() => document.querySelector('.content img').naturalWidth > 0);
      await shows(page, `save ${stamp}`);
      await assertAt(page, line);
    }
    await leave(page);
  },
);

test('Back returns to the place, also after saves that have renamed the page', inBrowser, async (context) => {
  const { root, running, page, save } = await previewing(context, mail(0) + CHAT, 'mail--setup.html');
  await scrollToLine(page, 'mail 40');
  await save();
  await scrollToLine(page, 'mail 60');
  await page.evaluate(() => location.assign('#mail--setup--ports'));
  await page.goBack();
  await assertAt(page, 'mail 60');
  for (const isSaved of [false, true]) {
    await page.goto(`${running.url}chat--setup.html`);
    if (isSaved) {
      const changed = mail('back', { title: 'Install', above: lines('new', 9) }) + CHAT.replace('chat 0', 'anew');
      put(root, { 'w.xml': book(changed) });
      await shows(page, 'anew');
    }
    await page.evaluate(() => void setTimeout(() => history.back()));
    await shows(page, isSaved ? 'save back' : 'save 1');
    await assertAt(page, 'mail 60');
  }
  await leave(page);
});

test('a deleted section gives way to its parent, with a notice, until it is back', inBrowser, async (context) => {
  const { root, page, save } = await previewing(context, mail(0) + CHAT, 'mail--setup.html');
  await scrollToLine(page, 'mail 40');
  for (const word of ['one', 'two']) {
    put(root, { 'w.xml': book(chapterOf('Mail', `<para>only ${word}</para>`) + CHAT) });
    await shows(page, `only ${word}`);
    assert.equal(addressOf(page), 'mail.html');
    assert.equal(
      await page.locator('#hdoc-gone').textContent(),
      '“Setup” is gone. This is the nearest section above it.',
    );
  }
  await assertAccessible(page);
  await save();
  await assertAt(page, 'mail 40');
  assert.equal(await page.locator('#hdoc-gone').count(), 0);

  put(root, { 'w.xml': book(chapterOf('Mail', '<para>without</para>') + CHAT) });
  await shows(page, 'without');
  await page.locator('#hdoc-gone + button').click();
  put(root, { 'w.xml': book(mail(9).replace('</title>', '$&<para>with it</para>') + CHAT) });
  await shows(page, 'with it');
  assert.deepEqual([addressOf(page), await page.locator('#hdoc-gone').count()], ['mail.html', 0]);
  await leave(page);
});

test('renaming a chapter’s file, and then its entity, keeps the place', inBrowser, async (context) => {
  const main = (file) => DOCTYPE(`<!ENTITY mail SYSTEM "${file}">`) + book(`${CHAT}&mail;`);
  const files = { 'w.xml': main('a.xml'), 'a.xml': mail(0) };
  const { root, page } = await previewing(context, '', 'mail--setup.html', files);
  await scrollToLine(page, 'port 20');
  renameSync(path.join(root, 'a.xml'), path.join(root, 'b.xml'));
  await shows(page, '“Ports” is gone');
  put(root, { 'w.xml': main('b.xml') });
  await shows(page, 'save 0');
  await assertAt(page, 'port 20');
  await leave(page);
});

test('a hidden tab catches up with all that it has missed', inBrowser, async (context) => {
  const { root, running, page } = await previewing(context, mail(0) + CHAT, 'mail--setup.html');
  const hide = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await scrollToLine(page, 'mail 40');
  await hide(true);
  await saved(running, root, { 'w.xml': book(mail(1, { title: 'Install' }) + CHAT) });
  await saved(running, root, { 'w.xml': '<book' }, /not well-formed/);
  const other = chapterOf('Mail', sectionOf('Setup', lines('other', 80)));
  await saved(running, root, { 'w.xml': book(other + mail(2, { title: 'Use' })) });
  await hide(false);
  await shows(page, 'save 2');
  assert.equal(addressOf(page), 'mail-2--use.html');
  await assertAt(page, 'mail 40');
  await leave(page);
});

test('a tab finds its section after the preview has been started again', inBrowser, async (context) => {
  const { root, running, page } = await previewing(context, mail(0) + CHAT, 'mail--setup.html');
  await scrollToLine(page, 'mail 40');
  // The page's requests go to the new server, so that the test needs no fixed port.
  let again;
  await page.route('**/*', async (route) => {
    const { url } = await until(() => again);
    await route.continue({ url: new URL(new URL(route.request().url()).pathname, url).href });
  });
  running.child.kill('SIGINT');
  await running.finished;
  put(root, { 'w.xml': book(CHAT + mail(1, { title: 'Install' })) });
  again = await watching(context, root);
  await shows(page, 'save 1');
  await assertAt(page, 'mail 40');
  await leave(page);
});

test('a tab follows its book to a new folder or name, and says when it is gone', inBrowser, async (context) => {
  const root = project({ 'docs/en/m.xml': book(mail(0)), 'docs/other.xml': book(CHAT) }, { input: 'docs' });
  const running = await watching(context, root);
  const page = await open(context, `${running.url}m/mail--setup.html`);
  await scrollToLine(page, 'mail 40');
  const steps = [
    [() => put(root, { 'docs/fr/m.xml': book(mail(0), 'lang="fr"') }), '/en/m/mail--setup.html'],
    [() => renameSync(path.join(root, 'docs/en/m.xml'), path.join(root, 'docs/en/n.xml')), '/n/mail--setup.html'],
  ];
  for (const [change, address] of steps) {
    change();
    await until(() => page.url().endsWith(address));
    await shows(page, 'save 0');
    await assertAt(page, 'mail 40');
  }
  rmSync(path.join(root, 'docs/en/n.xml'));
  await shows(page, '“Setup” is gone.');
  put(root, { 'docs/en/n.xml': book(mail(1)) });
  await shows(page, 'save 1');
  await assertAt(page, 'mail 40');
  await leave(page);
});

test('the address of a page that was renamed leads to it', inBrowser, async (context) => {
  const { running, page, save } = await previewing(context, mail(0) + CHAT, 'mail--setup.html');
  await save({ title: 'Install' });
  const other = await open(context, `${running.url}mail--setup.html`);
  await shows(other, 'save 1');
  assert.equal(addressOf(other), 'mail--install.html');
  await Promise.all([page, other].map(leave));
});
