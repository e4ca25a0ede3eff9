import type { ErrorDetail } from 'libxml2-wasm';
import type { Place } from '../../base/diagnostics.js';
import { NOT_FOUND } from '../../base/source/source.js';
import { shorten } from '../../base/text.js';
import type { XmllintOptions } from './options.js';
import type { FileResolver } from './resolver.js';

export interface XmlFault {
  place: Place;
  message: string;
  /** False for a warning. */
  fails: boolean;
}

const [ERROR, FATAL] = [2, 3];

function explain({ message }: ErrorDetail, resolver: FileResolver): string {
  const text = message.trim().replace(/\s+/g, ' ');
  const [url, reason] = [...resolver.refusals].find(([asked]) => text.includes(asked)) ?? [];
  if (url) return `"${resolver.label(url)}" ${reason}`;
  // The list of all that a DocBook element may hold runs to thousands of characters.
  return `${text.replace(/(expecting )(?=\()(.*)(, got )/, (_, before, model, after) => before + shorten(model, 160) + after)}; correct the markup there`;
}

/** Puts what libxml2 says of the document at `url` in our form. */
export class FaultReader {
  constructor(
    readonly url: string,
    readonly resolver: FileResolver,
    readonly options: XmllintOptions,
  ) {}

  /** `hasOutput` is whether anything could be read at all. */
  ofParsing(detail: ErrorDetail, hasOutput: boolean): XmlFault {
    const { recover, valid } = this.options;
    const fault = this.ofChecking(detail);
    const isRecovered = recover && hasOutput && (detail.level === FATAL || !valid);
    // As in xmllint, an entity whose file is missing is a fault only for a validator.
    const isAbsent = !valid && detail.message.startsWith('failed to load') && fault.message.endsWith(NOT_FOUND.reason);
    return { ...fault, fails: fault.fails && !isRecovered && !isAbsent };
  }

  ofChecking(detail: ErrorDetail, located?: Place): XmlFault {
    const place = located ?? { file: this.resolver.label(detail.file ?? this.url), line: detail.line };
    return { place, message: explain(detail, this.resolver), fails: detail.level >= ERROR };
  }
}

export function withoutRepeats(faults: XmlFault[]): XmlFault[] {
  const keyed = faults.map(({ place: { file, line }, ...rest }): [string, XmlFault] => [
    JSON.stringify([file, line, rest.message]),
    { place: { file, line }, ...rest },
  ]);
  return [...new Map(keyed).values()];
}
