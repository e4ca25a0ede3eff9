import { readFileSync } from 'node:fs';
import { packagePath } from '../../base/paths.js';
import { scriptJson } from '../../base/web-assets.js';
import { type Course, OUTLINE } from './outline.js';

/** The scripts that each page of a course loads, by their names. With no outline, exercises are marked and nothing is kept. */
export function courseScripts(course?: Course): [name: string, text: string][] {
  const code: [string, string] = ['course.js', readFileSync(packagePath('dist/browser/course.js'), 'utf8')];
  return course ? [['course-outline.js', `window.${OUTLINE}=${scriptJson(course)};\n`], code] : [code];
}
