/** A tree as text that can be compared. Where libxml2 adds `xml:base`, our elements know their file. */
export function outlineOf(node) {
  if (typeof node === 'string') return node;
  const attributes = Object.entries(node.attrs).filter(([name]) => name !== 'xml:base');
  return `<{${node.ns}}${node.name} ${JSON.stringify(attributes.sort())}>${node.children.map(outlineOf).join('')}</>`;
}
