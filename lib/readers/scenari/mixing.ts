import { createHash } from 'node:crypto';
import { childElements, type Element, findAll, textOf, walk } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { CORE, OPALE } from './items.js';

/** What a learner chooses among, in the order of the source. The zones of a picture keep theirs. */
function choicesOf(model: Element): Element[] {
  if (model.name === 'gapM') return findAll(model, ({ name }) => name === 'option');
  if (model.name === 'ordWord') return childElements(model, 'label');
  const [holder, name] =
    model.name === 'match' ? ['group', 'label'] : /^mcq/.test(model.name) ? ['choices', 'choice'] : [];
  return holder
    ? childElements(model, holder).flatMap((part) => childElements(part, name).filter(({ ns }) => ns === CORE))
    : [];
}

/** Gives each choice of an Opale exercise a `data-rank`. It follows from the exercise's words, so it is the same in every build. */
export function mixChoices(workspace: Element): void {
  walk(workspace, (model) => {
    const choices = model.ns === OPALE ? choicesOf(model) : [];
    if (choices.length === 0) return;
    const seed = createHash('sha256').update(textOf(model).replace(/\s+/g, '')).digest('hex');
    const keyed = choices.map((node, index) => ({
      node,
      key: createHash('sha256').update(`${seed} ${index}`).digest('hex'),
    }));
    const mixed = keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ node }) => node);
    // For these the order of the source is the answer, and chance must not give it back.
    const groups = childElements(model).filter(({ name }) => /^(group|label)$/.test(name));
    const places = mixed.map((node) => groups.findIndex((group) => group === node || group.children.includes(node)));
    if (groups.length > 0 && places.every((place, index) => place >= (places[index - 1] ?? 0)))
      mixed.push(...mixed.splice(0, 1));
    for (const [rank, node] of mixed.entries()) node.attrs[DATA.rank] = String(rank);
  });
}
