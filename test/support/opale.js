// The XML of an Opale course, as its editor writes it.
import { item } from './documents.js';
import { zip } from './zip.js';

export const para = (words) => `<sc:para>${words}</sc:para>`;
export const txt = (words) => `<op:txt>${para(words)}</op:txt>`;
export const res = (words) => `<op:res><sp:txt>${txt(words)}</sp:txt></op:res>`;
export const title = (words, slot = 'title') => `<sp:${slot}><op:title>${para(words)}</op:title></sp:${slot}>`;
export const block = (kind, content, about = '') => `<sp:${kind}><op:pbTi>${about}</op:pbTi>${content}</sp:${kind}>`;
export const grain = (blocks, name = 'Waves', more = '') =>
  `<op:expUc><op:uM><sp:title>${name}</sp:title></op:uM><sp:pb><op:pb>${blocks}</op:pb></sp:pb>${more}</op:expUc>`;
export const about = (content) =>
  `<sfm:image xmlns:sfm="http://www.utc.fr/ics/scenari/v3/filemeta" xmlns:op="utc.fr:ics/opale3" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
   xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"><op:imgM>${content}</op:imgM></sfm:image>`;

export const workspace = (units, files = {}, settings = '') =>
  zip({
    '.wspmeta': '<wspType key="Opale" lang="en-US"/>',
    'web.publi': item(
      `<op:webRoot><op:webRootM>${settings}</op:webRootM><sp:ue sc:refUri="/module.xml"/></op:webRoot>`,
    ),
    'module.xml': item(`<op:ue><op:ueM>${title('The sea')}</op:ueM>${units}</op:ue>`),
    ...files,
  });
export const label = (words, slot = 'label') =>
  `<sc:${slot}><op:label><sp:txt><op:labelTxt>${para(words)}</op:labelTxt></sp:txt></op:label></sc:${slot}>`;
export const choice = (words, solution, zone = '') =>
  `<sc:choice solution="${solution}">${zone}<sc:choiceLabel>${txt(words)}</sc:choiceLabel></sc:choice>`;
export const zone = '<sc:zone><sp:shape>rect</sp:shape><sp:coords>0,0,1,1</sp:coords></sc:zone>';
export const gap = (answer, options) => `<sc:textLeaf role="gap"><op:gapM>${options}</op:gapM>${answer}</sc:textLeaf>`;
