import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, watching } from '../support/cli.js';
import { book } from '../support/documents.js';
import { chapterOf, saved, sectionOf } from '../support/preview.js';

const para = (text) => `<para>${text}</para>`;
const SEND = para('Give the name of the server that sends your mail, and then the port that it listens on.');
const JOIN = para('Pick a nickname and join one of the rooms in which your colleagues talk all day.');
const FEED = para('Paste an address into the box at the top to take in what some paper prints.');
const setup = (text, id) => sectionOf('Setup', text, id);
const mail = (...parts) => chapterOf('Mail', parts.join(''));
const chat = (...parts) => chapterOf('Chat', parts.join(''));
const [USE, TODO] = [sectionOf('Use', para('Write.')), para('To do.')];
const BOTH = mail(setup(SEND), USE) + chat(setup(JOIN));

/** The page that a tab has open, the book as it is saved time after time, and where the tab then belongs. */
const CASES = {
  retitled: ['mail--setup', [BOTH, mail(sectionOf('Install', SEND), USE) + chat(setup(JOIN))], 'mail--install'],
  'retitled and rewritten': [
    'mail--setup',
    [BOTH, mail(sectionOf('Install', para('Soon.')), USE) + chat(setup(JOIN))],
    'mail--install',
  ],
  'retitled, while a new one takes its title': [
    'mail--setup',
    [BOTH, mail(setup(FEED), sectionOf('Servers', SEND), USE) + chat(setup(JOIN))],
    'mail--servers',
  ],
  'retitled and edited, after a new one': [
    'mail--setup',
    [BOTH, mail(sectionOf('News', FEED), sectionOf('Servers', SEND.replace('Give', 'Type')), USE) + chat(setup(JOIN))],
    'mail--servers',
  ],
  'in a chapter that is retitled': [
    'mail--setup',
    [mail(setup(TODO)) + chat(setup(TODO)), chapterOf('Post', setup(TODO)) + chat(setup(TODO))],
    'post--setup',
  ],
  'moved to another chapter': ['mail--setup', [BOTH, mail(USE) + chat(setup(JOIN), setup(SEND))], 'chat--setup-2'],
  'moved and edited': [
    'mail--setup',
    [BOTH, mail(USE) + chat(setup(SEND.replace('Give', 'Type')), setup(JOIN))],
    'chat--setup',
  ],
  'made a subsection': [
    'mail--setup',
    [BOTH, mail(sectionOf('Use', para('Write.') + setup(SEND))) + chat(setup(JOIN))],
    'mail--use#mail--use--setup',
  ],
  'after a new one of its title': ['mail--setup', [BOTH, mail(setup(FEED), setup(SEND))], 'mail--setup-2'],
  'swapped with one of its title': [
    'mail--setup',
    [mail(setup(SEND), setup(FEED)), mail(setup(FEED), setup(SEND))],
    'mail--setup-2',
  ],
  'given an id': ['mail--setup', [BOTH, mail(setup(SEND, 'smtp'), USE) + chat(setup(JOIN))], 'smtp'],
  'stripped of an id that is then a redirect to another': [
    'setup',
    [chat(setup(JOIN)) + mail(setup(SEND, 'setup')), chat(setup(JOIN)) + mail(setup(SEND))],
    'mail--setup',
  ],
  'changed in all but its id': [
    'smtp',
    [mail(setup(SEND, 'smtp')) + chat(USE), mail() + chat(USE, sectionOf('Feeds', FEED, 'smtp'))],
    'smtp',
  ],
  'changed a little at each save': [
    'mail--setup',
    [
      BOTH,
      mail(sectionOf('A', SEND)) + chat(),
      mail(sectionOf('A', FEED)) + chat(),
      mail() + chat(sectionOf('B', FEED)),
    ],
    'chat--b',
  ],
  'cut, and pasted in a later save': [
    'mail--setup',
    [BOTH, mail(USE) + chat(setup(JOIN)), mail(USE) + chat(setup(JOIN), setup(SEND))],
    'chat--setup-2',
  ],
  deleted: ['mail--setup', [BOTH, mail(USE) + chat(setup(JOIN))], 'gone to mail'],
  'deleted, with a twin in another chapter': [
    'mail--setup',
    [mail(setup(TODO)) + chat(setup(TODO)), mail() + chat(setup(TODO))],
    'gone to mail',
  ],
  'deleted, so that the next takes its name': [
    'mail--setup',
    [mail(setup(SEND), setup(FEED)), mail(setup(FEED))],
    'gone to mail',
  ],
  'deleted, while another chapter gains one of its title': [
    'mail--setup',
    [mail(setup(SEND)) + chat(), mail() + chat(setup(JOIN))],
    'gone to mail',
  ],
  'replaced by a stranger': [
    'mail--setup',
    [BOTH, mail(sectionOf('News', FEED), USE) + chat(setup(JOIN))],
    'gone to mail',
  ],
  'deleted with its chapter, whose title another has': [
    'mail--setup',
    [mail(setup(SEND)) + mail(setup(JOIN)), mail(setup(JOIN))],
    'gone to index',
  ],
};

async function trailOf(url) {
  const html = await (await fetch(url)).text();
  return /id="hdoc-preview-trail">(.*?)<\/script>/.exec(html)[1];
}

async function whereIs(trail, url) {
  const answer = await fetch(new URL('/.hdoc/where', url), { method: 'POST', body: trail });
  const { section, isGone } = await answer.json();
  const { sections } = JSON.parse(await trailOf(new URL(`/${section.page}`, url)));
  const isTop = sections.find(({ page }) => page === section.page).key === section.key;
  return `${isGone ? 'gone to ' : ''}${section.page.replace(/^\w+\/|\.html$/g, '')}${isTop ? '' : `#${section.id}`}`;
}

test('the preview follows a section that is', async (context) => {
  const root = project({ 'w.xml': book('') }, { input: 'w.xml', webhelp: { singlePage: true } });
  const running = await watching(context, root);
  for (const [name, [page, [first, ...later], expected]] of Object.entries(CASES))
    await context.test(name, async () => {
      await saved(running, root, { 'w.xml': book(first) });
      const trail = await trailOf(`${running.url}${page}.html`);
      for (const content of later) await saved(running, root, { 'w.xml': book(content) });
      assert.equal(await whereIs(trail, running.url), expected);
    });
});

test('a section is followed into another book, but not to its twin there', async (context) => {
  const files = { 'a.xml': book(mail(setup(SEND), USE)), 'b.xml': book(mail(setup(SEND))) };
  const root = project(files, { input: '*.xml' });
  const running = await watching(context, root);
  const [twin, moved] = await Promise.all(
    ['setup', 'use'].map((page) => trailOf(`${running.url}a/mail--${page}.html`)),
  );
  await saved(running, root, { 'a.xml': book(mail()) }, /build\/a: /);
  await saved(running, root, { 'b.xml': book(mail(setup(SEND)) + chat(USE)) }, /build\/b: /);
  assert.deepEqual(
    [await whereIs(twin, running.url), await whereIs(moved, running.url)],
    ['gone to mail', 'chat--use'],
  );
});

test('a question that is no trail does not end the preview', async (context) => {
  const { url } = await watching(context, project({ 'w.xml': book(BOTH) }, { input: 'w.xml' }));
  for (const body of [undefined, '{', 'null', '{"sections":[1]}', '{"sections":3}'])
    await fetch(new URL('/.hdoc/where', url), { method: 'POST', body });
  assert.equal((await fetch(url)).status, 200);
});
