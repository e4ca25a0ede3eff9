import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { test } from 'node:test';
import { inBrowser, open, WAYS } from '../support/browser.js';
import { includes } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { hdoc, section } from '../support/documents.js';
import { folder } from '../support/files.js';

const SVG = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="99" height="99"';

/** A page whose files name the given host in every way that we know of. Each address says which way it is. */
function filesNaming(host) {
  const rules = [
    `background: url(${host}/url)`,
    `background: \\75rl(${host}/escape)`,
    `background: image-set("${host}/image-set" 1x)`,
    `background: -webkit-image-s\\65t('${host}/escaped-image-set' 1x)`,
    `--a: "${host}/variable" 1x; background: image-set(var(--a))`,
    `content: "/*"; background: url(${host}/after-string); --b: "*/"`,
  ];
  const css = `@\\69mport "${host}/import"; @import url("data:text/css,@import '${host}/embedded';");
    @import "more.txt"; @import "wide.css";
    ${rules.map((rule, index) => `.r${index} { ${rule} }`).join('\n')}`;
  const html = `<img srcset="${host}/srcset"/><video poster="${host}/poster"/><table background="${host}/table"><tr><td>x</td></tr></table>
    <picture><source srcset="${host}/source"/><img/></picture><p style="background: image-set('${host}/style' 1x)">x</p>`;
  const drawing = `<svg ${SVG}><style>@\\69mport "${host}/svg-import";</style>
    <style>text { cursor: u<g>/*</g>rl(${host}/split), auto; fill: green }</style>
    <rect width="9" height="9" mask="\\75rl(${host}/attribute)"/><text y="20">x</text>
    <foreignObject width="99" height="99"><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject></svg>`;
  const body = `${rules.map((_, index) => `<p class="r${index}">x</p>`).join('')}<p class="more">x</p><p class="wide">x</p>
    <object data="a.svg" type="image/svg+xml">A drawing</object><video src="list.m3u8" autoplay="" muted=""></video>
    <svg ${SVG}><image width="9" height="9" xlink:HREF="${host}/capitals"/></svg>`;
  return {
    'doc.html': hdoc(section('One', body), '<link rel="stylesheet" href="a.css"/>', 'lang="en"'),
    'a.css': css,
    'more.txt': `.more { background: url(${host}/not-css) }`,
    'wide.css': Buffer.from(`\uFEFF.wide { background: url(${host}/utf-16) }`, 'utf16le'),
    'a.svg': drawing,
    'list.m3u8': `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${host}/segment.ts\n#EXT-X-ENDLIST\n`,
  };
}

test('a site asks no other host, however its CSS and drawings spell the address', inBrowser, async (context) => {
  const asked = [];
  const mock = createServer((request, response) => asked.push(request.url) && response.writeHead(404).end());
  context.after(() => mock.close().closeAllConnections());
  await once(mock.listen(0, '127.0.0.1'), 'listening');
  const files = filesNaming(`http://127.0.0.1:${mock.address().port}`);
  const visit = async (root, page) => {
    const url = `${await WAYS['HTTP under a sub-path'](context, root)}${page}`;
    await (await open(context, url)).waitForLoadState('networkidle');
    return asked.splice(0);
  };

  // As they are written, the files do ask.
  const unchanged = await visit(folder(files), 'doc.html');
  for (const way of ['escape', 'image-set', 'variable', 'import', 'embedded', 'srcset', 'poster', 'style', 'capitals'])
    assert.ok(unchanged.includes(`/${way}`), `${way} is not in ${unchanged}`);

  const root = project(files, { input: 'doc.html' });
  const { output } = await gulp(root, 'webhelp');
  includes(output, '/image-set" is on the network', 'comes from a variable', 'left out of this SVG', 'is a playlist');
  assert.deepEqual(await visit(path.join(root, 'build/doc'), 'one.html'), []);
});
