// Drawings with the markup that each program writes. Every one holds something that an EPUB does not allow as it is.
import { dataUrl, svg } from '../support/pictures.js';

const HTML = 'xmlns="http://www.w3.org/1999/xhtml"';
const FEATURE = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"';

const drawio = (label, more = '') =>
  svg(
    `${more}<rect width="199" height="119" fill="#fff" stroke="#000" style="fill: light-dark(#dae8fc, #111)"/>
    <switch><foreignObject width="100%" height="100%" ${FEATURE} style="overflow: visible"><div ${HTML} style="display: flex; justify-content: unsafe center; font: 12px sans-serif">
    <div style="display: inline-block; direction: ltr">${label}</div></div></foreignObject><text x="9" y="20">Pump...</text></switch>
    <switch><g ${FEATURE}/><a xlink:href="https://www.drawio.com/doc/faq/svg-export-text-problems" target="_blank"><text y="99">No HTML</text></a></switch>`,
    'content="&lt;mxfile/&gt;" viewBox="-0.5 -0.5 200 120"',
  );

export const DRAWINGS = {
  'drawio-fonts': drawio(
    '<font color="#ff0000" face="Courier New" size="4">Pump<div align="right">a</div><ul><li><b>b<div>c</div></b></li></ul></font>',
  ),
  'drawio-table': drawio(
    '<table border="1" cellpadding="4" width="150" style="border-collapse: collapse"><tr><th bgcolor="yellow">Pump</th><td valign="top"><strike>old</strike></td></tr></table><hr size="1"/><center><a href="https://example.org">more</a></center>',
  ),
  'drawio-icon': drawio(
    'Pump house',
    `<image x="150" y="70" width="40" height="40" style="opacity: 1" xlink:href="${dataUrl('svg+xml', svg('<circle r="60" cx="99" cy="60" foo="1"/>'))}"/>`,
  ).replace('fill="#fff"', 'fill-opacity="0.3"'),
  mermaid: svg(
    `<style>#m .node rect { fill: #ececff; stroke: #9370db } #m p { margin: 0 } #m span { color: #333 } #m span.nodeLabel { font-style: italic }
      #m .edgeLabel p { background: #e8e8e8 } #m text { paint-order: fill } #twin { fill: green }</style>
    <g class="node"><rect/><rect width="90" height="40" label-offset-x="0"/><foreignObject width="80" height="24"><div ${HTML} style="display: table-cell"><span class="nodeLabel" style="color: red !important"><p>Start</p></span></div></foreignObject></g>
    <g class="edgeLabel" transform="translate(0 50)"><foreignObject width="80" height="24"><div ${HTML}><span><p>yes</p></span></div></foreignObject><foreignObject/></g>
    <circle id="twin" r="9" cx="120" cy="20"/><circle id="twin" r="9" cx="150" cy="20"/>
    <text x="90" y="90" font-size="30" stroke="red" stroke-width="4" paint-order="stroke" alignment-baseline="top">Halo</text>`,
    'id="m" role="graphics-document document" aria-roledescription="flowchart-v2"',
  ),
  inkscape: svg(
    `<sodipodi:namedview id="base" pagecolor="#fff"/><defs><radialGradient id="g" fr="0.3"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></radialGradient>
    <marker id="m" orient="auto-start-reverse" overflow="visible"><path d="M0 0l-3 2v-4z" fill="context-stroke"/></marker><filter id="f"><feDropShadow dx="3" dy="3"/></filter></defs>
    <g inkscape:label="Layer" inkscape:groupmode="layer"><circle cx="30" cy="30" r="25" fill="url('#g')" filter="url(#f)"/><use href="#gone"/>
    <rect x="80" y="45" width="40" height="10" transform="rotate(90)" transform-origin="100 50"><set attributeName="fill" to="teal"/><title>Bar</title></rect>
    <path d="M130 20h50" stroke="green" stroke-width="3" marker-start="url(#m)" vector-effect="non-scaling-stroke"/>
    <rect x="140" y="40" width="40" height="30" fill="url(#gone) orange" stroke="#000" pathLength="4" stroke-dasharray="1"/>
    <text x="5" y="100" font-size="30" stroke="red" stroke-width="6" paint-order="stroke" style="direction:ltr;-inkscape-font-specification:'Sans Bold'"><a href="https://example.org"><tspan sodipodi:role="line">Halo</tspan></a></text></g>`,
    'xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"',
  ),
  illustrator: svg(
    `<style type="text/css">.st0 { fill: url(#1_a) } #\\32 b { fill: purple }</style>
    <switch><foreignObject requiredExtensions="http://ns.adobe.com/AdobeIllustrator/10.0/" width="1" height="1"><i:pgfRef xlink:href="#pgf"/></foreignObject>
    <g i:extraneous="self"><linearGradient id="1_a"><stop offset="0" stop-color="red"/><stop offset="1"/></linearGradient>
    <rect class="st0" width="90" height="50" enable-background="new"/><rect id="2b" x="100" width="50" height="50"/><use xlink:href="#2b" y="60"/></g></switch><i:pgf id="pgf">eJzs</i:pgf>`,
    'xmlns:i="http://ns.adobe.com/AdobeIllustrator/10.0/" data-name="Layer 1" enable-background="new 0 0 200 120" xml:space="preserve"',
  ),
  turned: svg('<rect width="90" height="20"/>', 'transform="rotate(20) translate(10,5)"'),
};

/** Each with the drawing that it has to look like. */
export const MENDED = {
  'web-font': [
    svg(
      '<style>@import url("https://fonts.example.invalid/a"); .box { fill: #def }</style><rect class="box" width="99" height="60"/>',
    ),
    svg('<rect fill="#def" width="99" height="60"/>'),
  ],
  'no-namespace': [
    '<svg width="200" height="120"><rect width="99" height="60"/></svg>',
    svg('<rect width="99" height="60"/>'),
  ],
};

const shaded = (colour) =>
  svg(
    `<linearGradient id="SVGID_1_"><stop offset="0" stop-color="${colour}"/><stop offset="1"/></linearGradient><rect width="99" height="60" transform="rotate(30)" transform-origin="50 30" style="fill: url(#SVGID_1_); direction: ltr"/>`,
  );

/** These share an id, and stay in the page. */
export const TWINS = [shaded('red'), shaded('lime')];
