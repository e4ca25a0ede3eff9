import { notice } from '../../base/diagnostics.js';
import { wrapWords } from '../../base/lettering.js';
import { SVG } from '../../base/xml/namespaces.js';
import { child, childElements, type Element, element, find, lineOf } from '../../base/xml/tree.js';

/** The value of a property on the first of some elements that sets it. */
function propertyOf(name: string, ...nodes: Element[]): string | undefined {
  const inStyle = new RegExp(String.raw`(?:^|;)\s*${name}\s*:\s*([^;]+)`);
  return nodes.map(({ attrs }) => inStyle.exec(attrs.style ?? '')?.[1] ?? attrs[name]).find(Boolean);
}

function frameOf(flow: Element, root: Element): Element | undefined {
  const [shape] = childElements(child(flow, 'flowRegion'));
  const id = (shape?.attrs['xlink:href'] ?? shape?.attrs.href)?.slice(1);
  return id ? find(root, ({ attrs }) => attrs.id === id) : shape;
}

/** Plain text in the place of the flowed text of Inkscape 0.x, which only Inkscape draws. */
export function flowedText(flow: Element, root: Element): Element[] {
  const paragraphs = childElements(flow).filter(({ name }) => name === 'flowPara' || name === 'flowDiv');
  if (!paragraphs.some(lineOf)) return [];
  const frame = frameOf(flow, root)?.attrs ?? {};
  const [, startX, startY] = /^\s*m\s*([\d.-]+)[\s,]+([\d.-]+)/i.exec(frame.d ?? '') ?? [];
  const left = Number.parseFloat(frame.x ?? startX ?? '') || 0;
  const width = Number.parseFloat(frame.width ?? '') || 0;
  let top = Number.parseFloat(frame.y ?? startY ?? '') || 0;
  const lines = paragraphs.flatMap((paragraph) => {
    const size = Number.parseFloat(propertyOf('font-size', paragraph, flow) ?? '') || 12;
    const spacing = propertyOf('line-height', paragraph, flow) ?? '';
    const scale = spacing.endsWith('%') ? size / 100 : spacing.endsWith('px') ? 1 : size;
    const step = Number.parseFloat(spacing) * scale || size * 1.25;
    const align = propertyOf('text-align', paragraph, flow) ?? '';
    const [share, anchor] = align === 'center' ? [0.5, 'middle'] : /end|right/.test(align) ? [1, 'end'] : [0, 'start'];
    return wrapWords(lineOf(paragraph), width / size || Infinity).map((line) => {
      top += step;
      const style = `${paragraph.attrs.style ?? ''};text-anchor:${anchor}`.replace(/^;/, '');
      const y = top - step / 2 + size * 0.35;
      return element('tspan', { x: (left + width * share).toFixed(2), y: y.toFixed(2), style }, [line], SVG);
    });
  });
  notice(flow, 'flowed text is set as plain lines, which may break elsewhere; use Text > Convert to Text in Inkscape');
  return [{ ...flow, name: 'text', children: lines }];
}
