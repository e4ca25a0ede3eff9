import { defineFormat } from '../../kit/index.js';
import { formatWith, type OwnBuild } from '../../kit/traits.js';
import { doing } from '../../lib/book/publication/progress.js';
import { webhelp } from '../webhelp/format.js';
import { SCORM_OPTIONS, scormZip } from './scormZip.js';

export const scorm = formatWith(
  defineFormat({
    name: 'scorm',
    description: 'Write a course in NAME.scorm.zip for each document',
    output: 'NAME.scorm.zip',
    options: SCORM_OPTIONS,
    chain(options, build: OwnBuild) {
      // A platform gives the pages addresses of its own, behind a login. The package makes its own outline.
      const site = { ...build.optionsOf(webhelp), siteUrl: undefined, llms: false, progress: false };
      return [...webhelp.chain(site, build), doing('packing', scormZip(options))];
    },
  }),
  { shares: ['css', 'depth'], lateFlags: ['scorm-version', 'pass-mark'], packsSite: true },
);
