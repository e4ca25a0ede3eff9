import { characterOf } from './escape.js';

const NAME = '.SH "NAME"';

/**
 * man-db's indexer reads a page's source. It decodes no `\[u…]`, and knows the heading in only some languages. Where
 * that matters it gets a copy of the section, in UTF-8 and under the English heading, which formatters ignore.
 */
export function copyForWhatis(section: string[]): string[] {
  const [heading, ...lines] = section.filter((line) => !line.startsWith('.\\"'));
  const end = lines.findIndex((line) => /^\.(?!PP$|br$)/.test(line));
  const names = end < 0 ? lines : lines.slice(0, end);
  const decoded = names.map((line) =>
    line.replace(/\\:|\\\[u\w+\]/g, (sequence) => {
      const character = characterOf(sequence) ?? '';
      return sequence === '\\:' ? '' : character > '\u009f' ? character : sequence;
    }),
  );
  const isReadable = heading === NAME && decoded.every((line, index) => line === names[index]);
  return isReadable || names.length === 0 ? [] : ['.ig', NAME, ...decoded, '..'];
}
