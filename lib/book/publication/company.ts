import type Vinyl from 'vinyl';

/** What a task knows of a document's run, and a plugin cannot. */
export interface Company {
  /** The absolute paths of all the documents of the run. */
  inputs: readonly string[];
  /** Whether faults are wanted that do the output no harm, as `gulp validate` wants them. */
  isCheck?: boolean;
}

/** By input file. */
export const companies = new WeakMap<Vinyl, Company>();
