import path from 'node:path';

/** In the order in which one stands in for another. No reader shows the last three, but to find one tells the author what to export. */
const FORMATS = ['svg', 'png', 'jpg', 'dia', 'odg', 'ditaa'];

/** The folder of pictures, for a main file that is given without its DC file. */
export function picturesBeside(main: string): string | undefined {
  return path.basename(path.dirname(main)) === 'xml' ? path.resolve(main, '../../images/src') : undefined;
}

/** The files from which DAPS would make a picture, from its folder of pictures. Each format may have a folder there. */
export function sourcesOf(picture: string): string[] {
  const extension = path.posix.extname(picture);
  const own = extension.slice(1).toLowerCase();
  const stem =
    /^(e?ps|pdf|jpeg|gif)$/.test(own) || FORMATS.includes(own) ? picture.slice(0, -extension.length) : picture;
  const names = FORMATS.map((format) => [format, `${stem}.${format}`]);
  if (/^(svg|png|jpe?g|gif)$/.test(own)) names.unshift([own.replace('jpeg', 'jpg'), picture]);
  return [...new Set(names.flatMap(([format, name]) => [`${format}/${name}`, name as string]))];
}
