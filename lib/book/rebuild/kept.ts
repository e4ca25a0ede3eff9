import { Memo } from '../../base/cache.js';
import { watchesFiles } from '../../base/dependencies.js';
import type { Warnings } from '../../base/diagnostics.js';
import { type Outside, replay, type Transcript, transcribing } from '../../base/transcript.js';
import type { Element } from '../../base/xml/tree.js';
import type { Publication } from '../publication/publication.js';

/** Where a step leaves its work for the next build of the same document. */
export interface Kept<Value> {
  value?: Value;
}

const documents = new Memo<Map<string, Kept<unknown> & { settings: string }>>(8);

/** By a publication's warnings, which all its copies share. */
const verdicts = new WeakMap<Warnings, boolean>();

/** Keeping takes memory and time, which only a process that watches files gets back. All the steps of a build agree on it. */
export function willBeBuiltAgain({ facts: { warnings, company } }: Publication): boolean {
  if (!verdicts.has(warnings)) verdicts.set(warnings, !company.isQuiet && watchesFiles());
  return verdicts.get(warnings) as boolean;
}

/** It is empty if the step last had other `settings`, and there is none for a document that is built once. */
export function keptFor<Value>(book: Publication, step: string, settings: unknown): Kept<Value> | undefined {
  if (!willBeBuiltAgain(book)) return undefined;
  const key = `${book.facts.input}\0${book.facts.name}`;
  const steps = documents.get(key) ?? documents.set(key, new Map());
  const written = JSON.stringify(settings);
  if (steps.get(step)?.settings !== written) steps.set(step, { settings: written });
  return steps.get(step) as Kept<Value>;
}

/** A function of a tree that is never changed, which is worked out once for each. */
export function once<Result>(work: (tree: Element) => Result): (tree: Element) => Result {
  const results = new WeakMap<Element, Result>();
  return (tree) => {
    if (!results.has(tree)) results.set(tree, work(tree));
    return results.get(tree) as Result;
  };
}

/** The same for one that asks about the rest of the book. With `keeps`, it is worked out again only if an answer has changed. */
export function recalled<Own extends Outside, Result>(
  work: (tree: Element, ask: Own) => Result,
): (tree: Element, outside: Own, keeps: boolean) => Result {
  const results = new WeakMap<Element, [Transcript, Result]>();
  return (tree, outside, keeps) => {
    if (!keeps) return work(tree, outside);
    const earlier = results.get(tree);
    const transcript = earlier ? replay(earlier[0], outside) : [];
    if (!transcript) return earlier?.[1] as Result;
    const result = work(tree, transcribing(outside, transcript));
    results.set(tree, [transcript, result]);
    return result;
  };
}
