// Whole Opale exercises and units, each known by its title.
import { block, choice, gap, grain, label, para, res, title } from './opale.js';

const question = (kind, name, body) =>
  `<op:${kind}><op:exeM>${title(name)}</op:exeM><sc:question>${res('Well?')}</sc:question>${body}</op:${kind}>`;

export const multiple = (name, right, wrong) =>
  question(
    'mcqMur',
    name,
    `<sc:choices>${[...right.map((one) => choice(one, 'checked')), ...wrong.map((one) => choice(one, 'unchecked'))].join('')}</sc:choices>`,
  );

/** The first choice is the right one, unless a number is given. */
export const single = (name, choices, right = 1) =>
  question(
    'mcqSur',
    name,
    `<sc:choices>${choices.map((one) => choice(one, '')).join('')}</sc:choices><sc:solution choice="${right}"/>`,
  );

export const gaps = (name, ...answers) =>
  question(
    'cloze',
    name,
    `<sc:gapText><op:clozeTxt>${para(answers.map((one) => gap(one, '')).join(' and '))}</op:clozeTxt></sc:gapText>`,
  );

export const number = (name, value) =>
  question('numerical', name, `<sp:asw><sc:NFSolution><sc:value>${value}</sc:value></sc:NFSolution></sp:asw>`);

/** Each group is a target and its labels. */
export const match = (name, ...groups) =>
  question(
    'match',
    name,
    groups
      .map(
        ([target, ...labels]) =>
          `<sc:group>${label(target, 'target')}${labels.map((one) => `\n${label(one)}`).join('')}</sc:group>`,
      )
      .join(''),
  );

export const order = (name, ...labels) =>
  question(
    'ordWord',
    name,
    labels.map((one) => `<sc:label><op:labelTxt>${para(one)}</op:labelTxt></sc:label>`).join(''),
  );

/** Two halves of `a.png`, with no words. The right one is right. */
export const picture = (name) =>
  question(
    'mcgSur',
    name,
    `<sc:backgroundImage sc:refUri="/a.png"/><sc:choices>${Object.entries({
      unchecked: '0,0,0.5,1',
      checked: '0.5,0,1,1',
    })
      .map(
        ([solution, coords]) =>
          `<sc:choice solution="${solution}"><sc:zone><sp:shape>rect</sp:shape><sp:coords>${coords}</sp:coords></sc:zone></sc:choice>`,
      )
      .join('')}</sc:choices>`,
  );

export const lesson = (name, words = 'The water comes and goes.') =>
  `<sp:courseUc>${grain(block('info', res(words)), name)}</sp:courseUc>`;

export const practice = (exercise) => `<sp:trainUc>${exercise}</sp:trainUc>`;

export const selfTest = (name, exercises, more = '') =>
  `<sp:assmntUa><op:assmntUa><op:uM>${title(name)}</op:uM>${exercises.map((one) => `<sp:quiz>${one}</sp:quiz>`).join('')}${more}</op:assmntUa></sp:assmntUa>`;
