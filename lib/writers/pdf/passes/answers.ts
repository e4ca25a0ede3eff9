import { child, type Element, element, isElement, lineOf, type Node } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { isAnswer } from '../../../book/pages/answers.js';
import { headingOf, titleOf } from '../../../book/pages/outline.js';
import { call } from '../typst/source.js';
import { type Print, placed } from './print.js';

/** Moves each answer to a section at the end. The exercise and its answer each give the other's page. */
export function gatherAnswers({ body, book, ids }: Print): void {
  const { labels } = book;
  const answers: Element[] = [];
  const pageOf = (to: string): Node[] =>
    (labels['on-page'] as string)
      .split(/(\{page\})/)
      .map((part) => (part === '{page}' ? call('page-of', { to }) : part));
  const move = (details: Element, title: string): Element => {
    const summary = child(details, 'summary');
    const name = `${lineOf(summary) || labels.answer}\u00a0${answers.length + 1}`;
    const [question, answer] = [ids.take('exercise'), details.attrs.id ?? ids.take('answer')];
    const link = (id: string): Element => element('a', { href: `#${id}` }, pageOf(id));
    const heading = element('p', { class: 'block-title', id: answer }, [
      name,
      title && `${labels.colon}${title}`,
      ', ',
      link(question),
    ]);
    book.allowance.repeat(title.length, details);
    answers.push(
      placed(element('div', {}, [heading, ...details.children.filter((node) => node !== summary)]), details),
    );
    return element('p', { class: 'answer-pointer', id: question }, [name, ', ', link(answer)]);
  };
  const visit = (node: Element, outer: string): void => {
    const title = (node.name === 'section' && titleOf(headingOf(node))) || outer;
    for (const [index, item] of node.children.entries()) {
      if (!isElement(item)) continue;
      if (isAnswer(item)) node.children[index] = move(item, title);
      else visit(item, title);
    }
  };
  visit(body, '');
  if (answers.length === 0) return;
  const header = element('header', {}, [element('h1', {}, [labels.answers])]);
  const attrs = { class: 'answers', id: ids.take('answers'), [DATA.level]: '1' };
  const section = element('section', attrs, [header, ...answers]);
  const index = body.children.findIndex((node) => isElement(node) && node.attrs.role === 'doc-index');
  body.children.splice(index < 0 ? body.children.length : index, 0, section);
}
