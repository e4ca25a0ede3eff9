import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipHdoc } from 'gulp-hdoc';
import { build, epub, includes, textOf } from '../../../support/build.js';
import { about, block, grain, para, workspace } from '../../../support/opale.js';
import { match, order, practice, selfTest, single } from '../../../support/quizzes.js';

const course = (...given) => epub({ 'course.scar': workspace(...given) });
const asked = ({ html }) => /Well\? (.*) Answer/.exec(textOf(html))[1].split(' ').sort();

test('an empty label is left out, and its line is told', async () => {
  const book = await course(practice(match('Moon', ['Spring', 'Full', ' '], ['Neap', 'Half'])));
  assert.equal(book.html.match(/<ul class="labels">.*?<\/ul>/s)[0].match(/<li/g).length, 2);
  assert.equal(book.warnings.length, 1);
  assert.match(
    book.warnings[0],
    /module\.xml:5:.*this label of an exercise is empty, so it is left out; fill it or delete it/,
  );
  assert.equal((await course(practice(order('Day', 'Flood', '', 'Ebb')))).html.match(/<li/g).length, 4);
});

test('when an empty choice is left out, the right one is still right', async () => {
  const book = await course(practice(single('Cause', ['', 'Wind', 'Moon'], 3)));
  const letter = book.text.indexOf('Moon') < book.text.indexOf('Wind') ? 'A' : 'B';
  assert.deepEqual([asked(book), book.text.match(/\w(?=\. Correct)/g)], [['Moon', 'Wind'], [letter]]);
  includes(book.warnings.join(), 'this choice of an exercise is empty');
});

test('a question that nobody could get right, and a target with no name, are told', async () => {
  const { warnings } = await course(practice(single('Cause', ['Wind'], 4)) + practice(match('Moon', ['', 'Full'])));
  includes(
    warnings.join(),
    'none of the choices of this question is the right one',
    'the target of these labels is empty',
  );
});

test('a setting that another model adds to a self-test is told, since it is not followed', async () => {
  const { warnings } = await course(selfTest('Test', [single('Cause', ['Moon', 'Wind'])], '<sp:draw>1</sp:draw>'));
  includes(warnings.join(), 'the setting draw of a self-test is not followed');
});

test('the 2014 grammar says that it loses a self-test’s score, and the rules for marking', async () => {
  const source = workspace(selfTest('Test', [order('Day', 'Flood', 'Ebb')]));
  const { warnings } = await build({ 'course.scar': source }, [zipHdoc()]);
  includes(warnings.join(), 'the scores of self-tests (1)', 'rules for marking exercises (1)', '--rich');
});

test('a download has its type and its credit beside it', async () => {
  const rights = `<sp:info><op:info><sp:cc>by</sp:cc><sp:cpyrgt><op:sPara>${para('Ann')}</op:sPara></sp:cpyrgt></op:info></sp:info>`;
  const book = await course(
    `<sp:courseUc>${grain(block('info', '<op:res><sp:int sc:refUri="/tables.ods"/></op:res>'))}</sp:courseUc>`,
    {
      'tables.ods/tables.ods': 'x',
      'tables.ods/meta.xml': about(`<sp:title>Tide tables</sp:title>${rights}`),
    },
  );
  assert.equal(book.text, 'Waves Attachment Tide tables (ODS) CC BY · Ann');
});
