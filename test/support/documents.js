import { zip } from './zip.js';

export const CONTAINER = `<container xmlns="urn:utc.fr:ics:hdoc:container" version="1.0">
<rootfiles><rootfile full-path="content.xml" media-type="text/xml"/></rootfiles></container>`;

/** An hdoc content file. Its body starts on line 2. */
export const hdoc = (body, head = '', attributes = 'lang="en"') =>
  `<html xmlns="http://www.utc.fr/ics/hdoc/xhtml" ${attributes}><head><title>Tides</title>${head}</head>\n<body>${body}</body></html>`;

export const section = (title, content = '', attributes = '') =>
  `<section ${attributes}><header><h1>${title}</h1></header>${content}</section>`;

/** An hdoc with one section, which holds one block. */
export const block = (content) => hdoc(section('One', `<div>${content}</div>`));

export const archive = (content, files = {}) =>
  zip({ mimetype: 'application/x-hdoc+zip', 'META-INF/container.xml': CONTAINER, 'content.xml': content, ...files });

export const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';
export const DOCTYPE = (subset = '', root = 'book') =>
  `<!DOCTYPE ${root} PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd" [${subset}]>`;
export const book = (content, attributes = 'lang="en"') => `<book ${attributes}><title>Tides</title>${content}</book>`;
export const chapter = (content, title = 'One', attributes = '') =>
  `<chapter ${attributes}><title>${title}</title>${content}</chapter>`;

export const item = (model) => `<sc:item xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
 xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive" xmlns:dk="kelis.fr:dokiel" xmlns:op="utc.fr:ics/opale3">\n${model}</sc:item>`;
export const richTitle = (title) => `<dk:richTitle><sc:para>${title}</sc:para></dk:richTitle>`;
export const flow = (text) => `<dk:flowAll><sp:txt><dk:text>${text}</dk:text></sp:txt></dk:flowAll>`;
export const infobloc = (words) => `<sp:infobloc>${flow(`<sc:para>${words}</sc:para>`)}</sp:infobloc>`;
export const dokielSection = (title, content = '', slots = '') =>
  item(
    `<dk:section><dk:sectionM><sp:title>${richTitle(title)}</sp:title></dk:sectionM><sp:content><dk:content>${content}</dk:content></sp:content>${slots}</dk:section>`,
  );
