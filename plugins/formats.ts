import { epub } from './epub/format.js';
import { hdoc } from './hdoc/format.js';
import { man } from './man/format.js';
import { pdf } from './pdf/format.js';
import { scorm } from './scorm/format.js';
import { webhelp } from './webhelp/format.js';

/** Each is a task, in this order. */
export const FORMATS = [epub, pdf, webhelp, scorm, hdoc, man] as const;
