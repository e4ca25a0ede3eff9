import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TimeBudget } from '../../../dist/lib/base/time-budget.js';
import { PointedTree } from '../../../dist/lib/base/xinclude/pointed-tree.js';
import { selectByPointer } from '../../../dist/lib/base/xinclude/xpointer.js';
import { parseXml } from '../../../dist/lib/base/xml/parse.js';
import { walk } from '../../../dist/lib/base/xml/tree.js';

const select = (tree, pointer) => selectByPointer(tree, pointer, { file: 'doc.xml', line: 1 }, new TimeBudget());

/** How often an element is looked at, when each section of a book is pointed at once. */
function looksFor(size, pointerTo) {
  const numbers = Array.from({ length: size }, (_, index) => index + 1);
  const sections = numbers.map((n) => `<section xml:id="s${n}"><title>${n}</title><para>${n}</para></section>`);
  const root = parseXml(`<book>${sections.join('')}</book>`, 'doc.xml');
  let looks = 0;
  const look = () => {
    looks++;
    return '';
  };
  walk(root, (node) => Object.defineProperty(node, 'ns', { get: look }));
  const tree = new PointedTree(root);
  for (const n of numbers) {
    const texts = select(tree, pointerTo(n)).map(({ text }) => text);
    assert.deepEqual(texts, [`${n}${n}`]);
  }
  return looks;
}

for (const pointerTo of [
  (n) => `s${n}`,
  (n) => `element(/1/${n})`,
  (n) => `xpointer(id('s${n}')/para/..)`,
  (n) => `xpointer(//*[@xml:id='s${n}'])`,
  (n) => `xpointer(/book/section[${n}])`,
  (n) => `xpointer(/*/*[${n}])`,
  (n) => `xpointer((//section)[${n}])`,
  (n) => `xpointer(/book/section[title='${n}' and para][1])`,
])
  test(`ten times the sections and the pointers like ${pointerTo(7)} are ten times the work`, () =>
    assert.ok(looksFor(100, pointerTo) <= 11 * looksFor(10, pointerTo)));

test('a pointer has only what XPath 1.0 has, and so reads no file', () => {
  const tree = new PointedTree(parseXml('<a><b/></a>', 'doc.xml'));
  const wrong = ["document('x.xml')", "//b[doc('x.xml')]", 'for $b in //b return $b', '//*:b', '(/a, //b)', '$b'];
  for (const path of [...wrong, '//x:b', 'count(//b)', '//b['])
    assert.throws(() => select(tree, `xpointer(${path})`), /doc\.xml:1: the xpointer .* is not valid XPath 1\.0/, path);
});
