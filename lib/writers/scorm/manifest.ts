import { createHash } from 'node:crypto';
import { relativeUrl } from '../../base/source/source.js';
import { shorten } from '../../base/text.js';
import { indent, xmlBytes } from '../../base/xml/serialize.js';
import { type Element, element, type Node } from '../../base/xml/tree.js';

export type Version = keyof typeof DIALECTS;

export interface Package {
  version: Version;
  name: string;
  title: string;
  /** The path of the page that a platform opens, and those of all the files. */
  launch: string;
  files: string[];
  /** In percent. A course with no score has none. */
  passMark: number | undefined;
}

const DIALECTS = {
  '1.2': {
    ns: 'http://www.imsproject.org/xsd/imscp_rootv1p1p2',
    prefixes: { 'xmlns:adlcp': 'http://www.adlnet.org/xsd/adlcp_rootv1p2' },
    schemaVersion: '1.2',
    kind: 'adlcp:scormtype',
  },
  '2004': {
    ns: 'http://www.imsglobal.org/xsd/imscp_v1p1',
    prefixes: {
      'xmlns:adlcp': 'http://www.adlnet.org/xsd/adlcp_v1p3',
      'xmlns:imsss': 'http://www.imsglobal.org/xsd/imsss',
    },
    schemaVersion: '2004 4th Edition',
    kind: 'adlcp:scormType',
  },
};

/** The schema of SCORM 1.2 takes no longer one. */
const LONGEST_TITLE = 200;

/** The `imsmanifest.xml` of a course that is one activity. */
export function manifestOf({ version, name, title, launch, files, passMark }: Package): Buffer {
  const { ns, prefixes, schemaVersion, kind } = DIALECTS[version];
  const node = (tag: string, attrs: Record<string, string>, ...children: (Node | false)[]): Element =>
    element(tag, attrs, children, ns);
  const heading = (): Element => node('title', {}, shorten(title, LONGEST_TITLE - 1));
  const objective = (mark: number): Element =>
    node(
      'imsss:primaryObjective',
      { objectiveID: 'score', satisfiedByMeasure: 'true' },
      node('imsss:minNormalizedMeasure', {}, String(mark / 100)),
    );
  const rules =
    version === '1.2'
      ? passMark !== undefined && node('adlcp:masteryscore', {}, String(passMark))
      : node(
          'imsss:sequencing',
          {},
          passMark !== undefined && node('imsss:objectives', {}, objective(passMark)),
          // Or a platform counts a course that was merely opened as done.
          node('imsss:deliveryControls', {
            completionSetByContent: 'true',
            objectiveSetByContent: String(passMark !== undefined),
          }),
        );
  // A platform keeps its learners' progress when a new edition has the same identifiers.
  const identifier = `hdoc-${createHash('sha256').update(name).digest('hex').slice(0, 16)}`;
  const item = node('item', { identifier: 'course', identifierref: 'pages' }, heading(), rules);
  const resource = node('resource', { identifier: 'pages', type: 'webcontent', [kind]: 'sco', href: launch });
  resource.children = files.map((file) => node('file', { href: relativeUrl('', file) }));
  const manifest = node(
    'manifest',
    { ...prefixes, identifier, version: '1' },
    node('metadata', {}, node('schema', {}, 'ADL SCORM'), node('schemaversion', {}, schemaVersion)),
    node('organizations', { default: 'contents' }, node('organization', { identifier: 'contents' }, heading(), item)),
    node('resources', {}, resource),
  );
  return xmlBytes(indent(manifest));
}
