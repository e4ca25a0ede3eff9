import type { Element } from '../xml/tree.js';
import { beyond, fault } from '../xpath/beyond.js';
import type { Captured, Context, Test } from '../xpath/context.js';
import { cuttingRegex, piecesOf } from '../xpath/regex.js';
import { text } from '../xpath/signature.js';
import { asNode, atomOf, exactlyOne, type Item, type Items, primitiveOf } from '../xpath/values.js';
import { contentOf, enter, leading, onlyOf } from './grammar.js';
import type { Call, Compiler, Environment, Instruction } from './model.js';
import { compilePattern } from './patterns.js';
import { sorting } from './sorting.js';
import { braces, condition, expression } from './values.js';

type Group = { group: Item[]; key?: Items };

/** A context for each of some items, as an instruction makes them. */
export const contextsOf = (items: Items, frame: Call): Context<Call>[] =>
  items.map((item, index) => ({ item, position: index + 1, size: items.length, current: item, frame }));

const inLoop = (frame: Call, added?: Captured): Call => ({
  ...frame,
  rule: undefined,
  captured: added ? { ...frame.captured, ...added } : frame.captured,
});

function choice(branches: [Element, Environment][]): Instruction {
  const tests = branches.map(([node, env]) => condition(node.attrs.test ?? 'true()', env));
  const bodies = branches.map(([node, env]) => env.content(contentOf(node), env));
  const chosen = (context: Context): Instruction | undefined => {
    for (let index = 0; index < tests.length; index++) if ((tests[index] as Test)(context)) return bodies[index];
    return undefined;
  };
  return (context, out) => chosen(context)?.(context, out);
}

function grouping(node: Element, env: Environment): (each: Context<Call>[]) => Group[] {
  const [way, ...more] = Object.keys(node.attrs).filter((name) => name.startsWith('group-'));
  if (!way || more.length > 0) return beyond('this xsl:for-each-group');
  const written = node.attrs[way] as string;
  const starts = way === 'group-starting-with' ? compilePattern(written, env) : [];
  const keysOf = starts.length > 0 ? undefined : expression(written, env);
  return (each) => {
    const groups: Group[] = [];
    const byKey = new Map<unknown, Group>();
    for (const context of each) {
      const item = context.item as Item;
      const keys = keysOf?.(context);
      if (!keys) {
        const { frame } = context;
        const isFirst = groups.length === 0 || starts.some(({ matches }) => matches(asNode(item), frame.run, frame));
        if (isFirst) groups.push({ group: [] });
        groups.at(-1)?.group.push(item);
        continue;
      }
      if (way === 'group-adjacent' && !byKey.has(primitiveOf(exactlyOne(keys)))) byKey.clear();
      for (const [plain, key] of new Map(keys.map((one) => [primitiveOf(one), one]))) {
        if (!byKey.has(plain)) byKey.set(plain, groups[groups.push({ group: [], key: [atomOf(key)] }) - 1] as Group);
        byKey.get(plain)?.group.push(item);
      }
    }
    return groups;
  };
}

/** The parts that the instructions which go through items share. */
function loop(node: Element, env: Environment, regroup?: (each: Context<Call>[]) => Context<Call>[]): Instruction {
  const [sorts, content] = leading(node, 'sort');
  const select = expression(node.attrs.select as string, env);
  const sort = sorting(sorts, env);
  const isBare = node.name === 'perform-sort';
  if (isBare && (content.length > 0 || sorts.length === 0)) beyond('this xsl:perform-sort');
  const body: Instruction = isBare ? ({ item }, out) => out.item(item as Item) : env.content(content, env);
  return (context, out) => {
    const items = select(context);
    if (items.length === 0) return;
    const plain = contextsOf(items, inLoop(context.frame));
    const each = regroup?.(plain) ?? plain;
    const sorted = sort?.(each, context) ?? each;
    for (let index = 0; index < sorted.length; index++) body(sorted[index] as Context<Call>, out);
  };
}

/** The instructions that choose and repeat. */
export const FLOW: Record<string, Compiler> = {
  if: (node, env) => choice([[node, env]]),

  choose(node, env) {
    const branches = onlyOf(node, 'when', 'otherwise');
    if (!/^(when,)+(otherwise,)?$/.test(branches.map(({ name }) => `${name},`).join('')))
      fault('an xsl:choose that does not start with xsl:when');
    return choice(branches.map((branch) => [branch, enter(branch, env)]));
  },

  'for-each': loop,
  'perform-sort': loop,

  'for-each-group'(node, env) {
    const groupsOf = grouping(node, env);
    return loop(node, env, (each) =>
      groupsOf(each).map(({ group, key }, index, { length }) => {
        const frame = inLoop((each[0] as Context<Call>).frame, { group, key });
        return { item: group[0], position: index + 1, size: length, current: group[0], frame };
      }),
    );
  },

  'analyze-string'(node, env) {
    const select = expression(node.attrs.select as string, env);
    const [regex, flags] = [braces(node.attrs.regex as string, env), braces(node.attrs.flags ?? '', env)];
    const branches = onlyOf(node, 'matching-substring', 'non-matching-substring');
    const [onMatch, onOther] = ['matching-substring', 'non-matching-substring'].map((name) => {
      const branch = branches.find((one) => one.name === name);
      return branch && env.content(contentOf(branch), enter(branch, env));
    });
    return (context, out) => {
      const all = piecesOf(text(select(context), env), cuttingRegex(regex(context), flags(context)));
      all.filter(Boolean).forEach((piece, index, { length }) => {
        const isMatch = typeof piece !== 'string';
        const item = isMatch ? piece[0] : piece;
        const frame = inLoop(context.frame, { substrings: isMatch ? piece : [] });
        (isMatch ? onMatch : onOther)?.({ item, position: index + 1, size: length, current: item, frame }, out);
      });
    };
  },
};
