// What a drawing may hold in an EPUB: SVG 1.1, with the little of SVG 2 that EPUBCheck 4 takes.

const list = (text: string): string[] => text.split(/\s+/).filter(Boolean);

const COLOUR = 'color color-interpolation color-rendering';
const GRAPHIC = `${COLOUR} opacity fill-opacity stroke-opacity display visibility image-rendering pointer-events
  shape-rendering text-rendering clip-path clip-rule mask filter cursor`;
const PAINT = `${GRAPHIC} fill fill-rule stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin
  stroke-miterlimit stroke-width`;
const MARKERS = 'marker-start marker-mid marker-end';
const LETTERS = `${PAINT} font-family font-size font-size-adjust font-stretch font-style font-variant font-weight
  alignment-baseline baseline-shift direction dominant-baseline glyph-orientation-horizontal glyph-orientation-vertical
  kerning letter-spacing text-anchor text-decoration unicode-bidi word-spacing`;
const STOP = `${COLOUR} stop-color stop-opacity`;
const ALL = `${LETTERS} ${MARKERS} ${STOP} writing-mode clip overflow enable-background color-profile flood-color
  flood-opacity lighting-color color-interpolation-filters`;

/** The attributes that a browser reads as CSS, on whatever element they stand. */
export const PROPERTIES: ReadonlySet<string> = new Set(
  list(`${ALL} paint-order transform-origin vector-effect mask-type text-overflow white-space`),
);

const STYLED = 'class style';
const CHOSEN = 'requiredFeatures requiredExtensions systemLanguage';
const DRAWN = `${STYLED} ${CHOSEN} transform`;
const LINK = 'href xlink:href xlink:title xlink:type xlink:role xlink:arcrole';
const BOX = 'x y width height';
const VIEW = 'viewBox preserveAspectRatio';
const GLYPHS = 'x y dx dy rotate textLength lengthAdjust';
const GRADIENT = `${STYLED} ${STOP} ${LINK} gradientUnits gradientTransform spreadMethod`;
const SOURCE = `${BOX} result color-interpolation-filters`;
const EFFECT = `${SOURCE} in`;
const LIGHTING = `${EFFECT} ${STYLED} ${COLOUR} lighting-color surfaceScale kernelUnitLength`;
const TRANSFER = 'type tableValues slope intercept amplitude exponent offset';
const TIMING = `${CHOSEN} ${LINK} begin dur end min max restart repeatCount repeatDur fill`;
const CHANGE = 'calcMode values keyTimes keySplines from to by additive accumulate';
const TARGET = 'attributeName attributeType';

export const DESCRIPTIONS: ReadonlySet<string> = new Set(list('title desc metadata'));
const NOTES = [...DESCRIPTIONS].join(' ');
const STEPS = 'animate set';
const ANIMATIONS = `${STEPS} animateColor animateMotion animateTransform`;
const SHAPES = 'path rect circle ellipse line polyline polygon';
const CHOICES = `${NOTES} ${ANIMATIONS} ${SHAPES} svg g use text switch image a foreignObject`;
const ANYTHING = `${CHOICES} defs symbol style marker linearGradient radialGradient pattern clipPath mask filter view
  font font-face color-profile`;
const LEAF = `${NOTES} ${ANIMATIONS}`;
const WORDS = `#text ${NOTES} ${STEPS} animateColor tspan a`;
const STOPS = `${NOTES} ${STEPS} animateTransform stop`;
const LIGHTS = `${STEPS} feDistantLight fePointLight feSpotLight`;
const PRIMITIVES = `feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
  feDisplacementMap feDropShadow feFlood feGaussianBlur feImage feMerge feMorphology feOffset feSpecularLighting feTile
  feTurbulence`;

/** Each element's attributes, and what it may hold. A star leaves it as it is. */
const ELEMENTS: Record<string, [attributes: string, content: string]> = {
  svg: [`${STYLED} ${CHOSEN} ${ALL} ${BOX} ${VIEW} version baseProfile zoomAndPan role`, ANYTHING],
  g: [`${DRAWN} ${ALL}`, ANYTHING],
  defs: [`${DRAWN} ${ALL}`, ANYTHING],
  a: [`${DRAWN} ${ALL} ${LINK} target`, `#text ${ANYTHING}`],
  switch: [`${DRAWN} ${ALL}`, CHOICES],
  symbol: [`${STYLED} ${ALL} ${VIEW} width height`, ANYTHING],
  use: [`${DRAWN} ${ALL} ${LINK} ${BOX}`, LEAF],
  image: [`${DRAWN} ${GRAPHIC} ${LINK} ${BOX} preserveAspectRatio clip overflow`, LEAF],
  foreignObject: [`${DRAWN} ${ALL} ${BOX}`, '*'],
  title: [STYLED, '#text'],
  desc: [STYLED, '#text'],
  metadata: ['', '#text'],
  style: ['type media title', '#text'],
  view: [`${VIEW} zoomAndPan viewTarget`, NOTES],

  path: [`${DRAWN} ${PAINT} ${MARKERS} d pathLength`, LEAF],
  rect: [`${DRAWN} ${PAINT} ${BOX} rx ry`, LEAF],
  circle: [`${DRAWN} ${PAINT} cx cy r`, LEAF],
  ellipse: [`${DRAWN} ${PAINT} cx cy rx ry`, LEAF],
  line: [`${DRAWN} ${PAINT} ${MARKERS} x1 y1 x2 y2`, LEAF],
  polyline: [`${DRAWN} ${PAINT} ${MARKERS} points`, LEAF],
  polygon: [`${DRAWN} ${PAINT} ${MARKERS} points`, LEAF],

  text: [`${DRAWN} ${LETTERS} ${GLYPHS} writing-mode`, `${WORDS} ${ANIMATIONS} textPath`],
  tspan: [`${STYLED} ${CHOSEN} ${LETTERS} ${GLYPHS}`, WORDS],
  textPath: [`${STYLED} ${CHOSEN} ${LETTERS} ${LINK} startOffset textLength lengthAdjust method spacing`, WORDS],
  font: ['*', '*'],
  'font-face': ['*', '*'],
  'color-profile': ['*', '*'],

  marker: [`${STYLED} ${ALL} ${VIEW} refX refY markerUnits markerWidth markerHeight orient`, ANYTHING],
  linearGradient: [`${GRADIENT} x1 y1 x2 y2`, STOPS],
  radialGradient: [`${GRADIENT} cx cy r fx fy`, STOPS],
  stop: [`${STYLED} ${STOP} offset`, `${STEPS} animateColor`],
  pattern: [`${STYLED} ${ALL} ${LINK} ${BOX} ${VIEW} patternUnits patternContentUnits patternTransform`, ANYTHING],
  clipPath: [`${DRAWN} ${LETTERS} clipPathUnits`, `${LEAF} ${SHAPES} text use`],
  mask: [`${STYLED} ${ALL} ${BOX} maskUnits maskContentUnits`, ANYTHING],

  filter: [`${STYLED} ${ALL} ${LINK} ${BOX} filterRes filterUnits primitiveUnits`, `${NOTES} ${STEPS} ${PRIMITIVES}`],
  feBlend: [`${EFFECT} in2 mode`, STEPS],
  feColorMatrix: [`${EFFECT} type values`, STEPS],
  feComponentTransfer: [EFFECT, 'feFuncR feFuncG feFuncB feFuncA'],
  feComposite: [`${EFFECT} in2 operator k1 k2 k3 k4`, STEPS],
  feConvolveMatrix: [
    `${EFFECT} order kernelMatrix divisor bias targetX targetY edgeMode kernelUnitLength preserveAlpha`,
    STEPS,
  ],
  feDiffuseLighting: [`${LIGHTING} diffuseConstant`, LIGHTS],
  feDisplacementMap: [`${EFFECT} in2 scale xChannelSelector yChannelSelector`, STEPS],
  feDropShadow: [`${EFFECT} ${STYLED} ${ALL} dx dy stdDeviation`, STEPS],
  feFlood: [`${EFFECT} ${STYLED} ${COLOUR} flood-color flood-opacity`, STEPS],
  feGaussianBlur: [`${EFFECT} stdDeviation`, STEPS],
  feImage: [`${SOURCE} ${STYLED} ${ALL} ${LINK} preserveAspectRatio`, STEPS],
  feMerge: [SOURCE, 'feMergeNode'],
  feMergeNode: ['in', STEPS],
  feMorphology: [`${EFFECT} operator radius`, STEPS],
  feOffset: [`${EFFECT} dx dy`, STEPS],
  feSpecularLighting: [`${LIGHTING} specularConstant specularExponent`, LIGHTS],
  feTile: [EFFECT, STEPS],
  feTurbulence: [`${SOURCE} baseFrequency numOctaves seed stitchTiles type`, STEPS],
  feDistantLight: ['azimuth elevation', STEPS],
  fePointLight: ['x y z', STEPS],
  feSpotLight: ['x y z pointsAtX pointsAtY pointsAtZ specularExponent limitingConeAngle', STEPS],
  feFuncR: [TRANSFER, STEPS],
  feFuncG: [TRANSFER, STEPS],
  feFuncB: [TRANSFER, STEPS],
  feFuncA: [TRANSFER, STEPS],

  set: [`${TIMING} ${TARGET} to`, NOTES],
  animate: [`${TIMING} ${TARGET} ${CHANGE}`, NOTES],
  animateColor: [`${TIMING} ${TARGET} ${CHANGE}`, NOTES],
  animateTransform: [`${TIMING} ${TARGET} ${CHANGE} type`, NOTES],
  animateMotion: [`${TIMING} ${CHANGE} path keyPoints rotate origin`, `${NOTES} mpath`],
  mpath: [LINK, NOTES],
};

export interface Rule {
  attributes: ReadonlySet<string>;
  content: ReadonlySet<string>;
}

const rules = new Map<string, Rule>();

export function ruleFor(name: string): Rule | undefined {
  const [attributes, content] = (Object.hasOwn(ELEMENTS, name) && ELEMENTS[name]) || [];
  if (content && !rules.has(name))
    rules.set(name, { attributes: new Set(list(`id ${attributes}`)), content: new Set(list(content)) });
  return rules.get(name);
}

const UNITS = 'userSpaceOnUse|objectBoundingBox';
const BASELINES = 'auto|middle|central|text-(before|after)-edge|ideographic|alphabetic|hanging|mathematical';
const SPACES = 'auto|sRGB|linearRGB';

/** The attributes that take only some values. */
export const VALUES: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    'alignment-baseline': `${BASELINES}|baseline|(before|after)-edge`,
    'clip-rule': 'nonzero|evenodd',
    'color-interpolation': SPACES,
    'color-interpolation-filters': SPACES,
    'color-rendering': 'auto|optimize(Speed|Quality)',
    direction: 'ltr|rtl',
    display: 'inline|block|none',
    'dominant-baseline': BASELINES,
    'fill-rule': 'nonzero|evenodd',
    'font-stretch': 'normal|((ultra|extra|semi)-)?(condensed|expanded)',
    'font-style': 'normal|italic|oblique',
    'font-variant': 'normal|small-caps',
    'font-weight': 'normal|bold|bolder|lighter|[1-9]00',
    'image-rendering': 'auto|optimize(Speed|Quality)',
    overflow: 'visible|hidden|scroll|auto',
    'pointer-events': 'visible(Painted|Fill|Stroke)?|painted|fill|stroke|all|none',
    'shape-rendering': 'auto|optimizeSpeed|crispEdges|geometricPrecision',
    'stroke-linecap': 'butt|round|square',
    'stroke-linejoin': 'miter|round|bevel',
    'text-anchor': 'start|middle|end',
    'text-rendering': 'auto|optimize(Speed|Legibility)|geometricPrecision',
    'unicode-bidi': 'normal|embed|bidi-override',
    visibility: 'visible|hidden|collapse',
    'writing-mode': 'lr-tb|rl-tb|tb-rl|lr|rl|tb',
    clipPathUnits: UNITS,
    filterUnits: UNITS,
    gradientUnits: UNITS,
    maskContentUnits: UNITS,
    maskUnits: UNITS,
    patternContentUnits: UNITS,
    patternUnits: UNITS,
    primitiveUnits: UNITS,
    markerUnits: 'strokeWidth|userSpaceOnUse',
    lengthAdjust: 'spacing(AndGlyphs)?',
    preserveAspectRatio: String.raw`\s*(none|xM(in|id|ax)YM(in|id|ax))(\s+(meet|slice))?\s*`,
    spreadMethod: 'pad|reflect|repeat',
    role: 'img|document|application',
    target: String.raw`[\w.-]+`,
    version: String.raw`1\.[012]`,
    'xlink:type': 'simple',
    'xml:space': 'default|preserve',
  }).map(([name, values]) => [name, new RegExp(`^(${values})$`)]),
);

/** The attributes that must be there, each with a value that means what its absence does. */
export const REQUIRED: Readonly<Record<string, Record<string, string>>> = {
  circle: { r: '0' },
  ellipse: { rx: 'auto', ry: 'auto' },
  feBlend: { in2: '' },
  feComposite: { in2: '' },
  feConvolveMatrix: { order: '3', kernelMatrix: '' },
  feDisplacementMap: { in2: '' },
  feFuncA: { type: 'identity' },
  feFuncB: { type: 'identity' },
  feFuncG: { type: 'identity' },
  feFuncR: { type: 'identity' },
  foreignObject: { width: '0', height: '0' },
  image: { width: 'auto', height: 'auto' },
  path: { d: '' },
  polygon: { points: '' },
  polyline: { points: '' },
  rect: { width: '0', height: '0' },
  stop: { offset: '0' },
};
