import type { Warn } from '../../base/diagnostics.js';
import { child, childElements, type Element, find, lineOf, walk } from '../../base/xml/tree.js';
import { CORE, OPALE } from './items.js';

const isEmpty = (slot: Element | undefined): boolean =>
  !slot || !(lineOf(slot) || find(slot, ({ name }) => name === 'resource' || name === 'missing'));

function leaveOut(holder: Element, name: string, isBlank: (slot: Element) => boolean, warn: Warn): void {
  const blank = childElements(holder, name).filter(isBlank);
  for (const slot of blank) warn(slot, `this ${name} of an exercise is empty, so it is left out; fill it or delete it`);
  if (blank.length > 0) holder.children = holder.children.filter((node) => !blank.includes(node as Element));
}

function checkLabels(model: Element, warn: Warn): void {
  leaveOut(model, 'group', isEmpty, warn);
  const groups = childElements(model, 'group');
  for (const holder of [model, ...groups]) leaveOut(holder, 'label', isEmpty, warn);
  for (const group of groups.filter((one) => isEmpty(child(one, 'target'))))
    warn(group, 'the target of these labels is empty, so a learner sees only its number; fill it');
}

function checkChoices(model: Element, warn: Warn): void {
  const [holder, solution] = [child(model, 'choices'), child(model, 'solution')];
  if (!holder) return;
  const right = childElements(holder, 'choice')[Number(solution?.attrs.choice) - 1];
  leaveOut(holder, 'choice', (choice) => !child(choice, 'zone') && isEmpty(child(choice, 'choiceLabel')), warn);
  const choices = childElements(holder, 'choice');
  if (solution && right) solution.attrs.choice = String(choices.indexOf(right) + 1);
  if (model.name.endsWith('Sur') && !choices.some((one) => one === right || one.attrs.solution === 'checked'))
    warn(model, 'none of the choices of this question is the right one; mark one as its solution');
}

/** What Opale's grammar has in a self-test, around its exercises. */
const OF_A_TEST = /^(title|sTitle|info|obj|intro|conclu|quiz)$/;

/** A model that extends Opale's may weigh, shuffle or draw the questions, under names that are not published. */
function checkSettings(test: Element, warn: Warn): void {
  const isAbout = ({ name }: Element): boolean => /[a-z]M$/.test(name);
  const about = [test, ...childElements(test, 'quiz')].flatMap((holder) => childElements(holder).filter(isAbout));
  const slots = [test, ...about]
    .flatMap((holder) => childElements(holder))
    .filter((slot) => slot.ns !== CORE && slot.ns !== OPALE && !OF_A_TEST.test(slot.name) && lineOf(slot));
  for (const slot of slots.filter((one) => !find(one, ({ name }) => name === 'para')))
    warn(
      slot,
      `the setting ${slot.name} of a self-test is not followed: all its questions are asked, in their order, and count alike; check that this will do, and delete it`,
    );
}

/** Takes out of each exercise what no learner could answer, and tells the author. */
export function checkQuestions(workspace: Element, warn: Warn): void {
  walk(workspace, (model) => {
    if (/^(match|ordWord)$/.test(model.name)) checkLabels(model, warn);
    else if (/^mc[qg][SM]ur$/.test(model.name)) checkChoices(model, warn);
    else if (model.name === 'assmntUa' && model.ns === OPALE) checkSettings(model, warn);
  });
}
