import { UserError } from '../../lib/base/diagnostics.js';
import { Cancelled } from '../../lib/base/progress.js';
import { pluginError } from '../../lib/book/publication/stream.js';

/** An error in a form that can cross threads, which would otherwise keep only its message and its stack. */
interface Failure {
  kind: 'user' | 'cancelled' | 'other';
  /** The plugin that wrapped it, if one did. */
  plugin: string | undefined;
  fields: Record<string, unknown>;
}

export type Settled = { value: unknown } | { failure: Failure };

function failureOf(thrown: unknown): Failure {
  const { plugin, cause } = Object(thrown);
  const isWrapped = typeof plugin === 'string' && cause instanceof Error;
  const error = isWrapped ? cause : thrown instanceof Error ? thrown : new Error(String(thrown));
  const plain = Object.entries(error).filter(([, value]) => Object(value) !== value && typeof value !== 'symbol');
  return {
    kind: error instanceof UserError ? 'user' : error instanceof Cancelled ? 'cancelled' : 'other',
    plugin: isWrapped ? plugin : undefined,
    fields: { ...Object.fromEntries(plain), name: error.name, message: error.message, stack: error.stack },
  };
}

export function settled(work: Promise<unknown>): Promise<Settled> {
  return work.then(
    (value) => ({ value }),
    (error) => ({ failure: failureOf(error) }),
  );
}

/** Gives the value, or throws an error that prints as the first one would. */
export function unsettled(outcome: Settled): unknown {
  if ('value' in outcome) return outcome.value;
  const { kind, plugin, fields } = outcome.failure;
  const error = kind === 'user' ? new UserError({}, '') : kind === 'cancelled' ? new Cancelled() : new Error();
  Object.assign(error, fields);
  throw plugin === undefined ? error : pluginError(plugin, error);
}
