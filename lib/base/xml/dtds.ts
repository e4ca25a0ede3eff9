import path from 'node:path';
import { type Dtd, DtdReader, type DtdSource } from './dtd.js';
import type { Reading, Request } from './reading.js';

type Loaded = ReturnType<Reading['peek']>;

interface KeptDtd {
  dtd: Dtd;
  loads: [Request, Loaded][];
  /** What the reading of it did to the reading of the document. */
  effects: ((reading: Reading) => unknown)[];
}

const isSame = (one: Loaded, other: Loaded): boolean =>
  'text' in one
    ? 'text' in other && one.file === other.file && one.text === other.text
    : 'reason' in other && one.isRefusal === other.isRefusal && one.reason === other.reason;

/** Passes a DTD's requests on to a reading, and notes them. */
function noting(reading: Reading, { loads, effects }: Omit<KeptDtd, 'dtd'>): DtdSource {
  const noted = <Result>(effect: (reading: Reading) => Result): Result => {
    effects.push(effect);
    return effect(reading);
  };
  return {
    spend: (text, { file, line }) => noted((one) => one.spend(text, { file, line })),
    warn: ({ file, line }, message) => noted((one) => one.warn({ file, line }, message)),
    enter: (name, { file, line }) => noted((one) => one.enter(name, { file, line })),
    leave: () => noted((one) => one.leave()),
    load(request, { file, line }) {
      const loaded = noted((one) => one.load(request, { file, line }));
      loads.push([request, 'text' in loaded ? loaded : { ...loaded }]);
      return loaded;
    },
  };
}

function readDtd(reading: Reading, doctype: string, place: { file: string; line: number }): Dtd {
  const shelf = reading.kept?.shelf<KeptDtd>('dtd');
  if (!shelf) return new DtdReader(reading).read(doctype, place);
  const key = [place.file, place.line, doctype].join('\0');
  const known = shelf.get(key);
  if (known?.loads.every(([request, loaded]) => isSame(loaded, reading.peek(request)))) {
    for (const effect of known.effects) effect(reading);
    return known.dtd;
  }
  const notes = { loads: [], effects: [] };
  const dtd = new DtdReader(noting(reading, notes)).read(doctype, place);
  shelf.set(key, { ...notes, dtd }, 0);
  return dtd;
}

const known = new WeakMap<Reading, Map<string, Dtd>>();

/** The DTD of a DOCTYPE. Books repeat one in hundreds of files, so each reading reads it once for a folder. */
export function dtdOf(reading: Reading, doctype: string, place: { file: string; line: number }): Dtd {
  const dtds = known.get(reading) ?? new Map<string, Dtd>();
  const key = `${path.dirname(place.file)}\0${doctype.replace(/^\s*[^\s[]+/, '')}`;
  const dtd = dtds.get(key) ?? readDtd(reading, doctype, place);
  known.set(reading, dtds.set(key, dtd));
  return dtd;
}
