import { isDeepStrictEqual } from 'node:util';

/**
 * All that some work on one part of a book may learn of the rest, or tell it. What goes in and out must not be changed
 * afterwards.
 */
export type Outside = Record<string, (...given: never[]) => unknown>;

/** What such work asked, in order, and was answered. */
export type Transcript = [name: string, given: never[], answer: unknown][];

/**
 * Asks the same again, so that all is told again too. Undefined if every answer is as it was, so that the work need not
 * be done. Else it gives what has now been asked, up to the first other answer.
 */
export function replay(transcript: Transcript, outside: Outside): Transcript | undefined {
  for (let index = 0; index < transcript.length; index++) {
    const [name, given, old] = transcript[index] as Transcript[number];
    const answer = (outside[name] as Outside[string])(...given);
    if (answer !== old && !isDeepStrictEqual(answer, old))
      return [...transcript.slice(0, index), [name, given, answer]];
  }
  return undefined;
}

/** Adds to `transcript` what is asked. What that has already is answered from it, so nothing is told twice. */
export function transcribing<Own extends Outside>(outside: Own, transcript: Transcript): Own {
  let count = 0;
  const noting = Object.entries(outside).map(([name, ask]) => [
    name,
    (...given: never[]): unknown => {
      if (count === transcript.length) transcript.push([name, given, ask(...given)]);
      return transcript[count++]?.[2];
    },
  ]);
  return Object.fromEntries(noting);
}
