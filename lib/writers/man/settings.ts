import { UserError, type Warn } from '../../base/diagnostics.js';
import type { Parameters } from '../../readers/docbook/parameters/parameters.js';

/** Those that xsl/man/parameters.xsl declares. */
const FOR_TEMPLATES = [
  'man.endnotes.list.heading',
  'man.font.funcprototype',
  'man.font.funcsynopsisinfo',
  'man.font.links',
  'man.font.table.title',
] as const;

export function templateParameters(params: Parameters): Record<string, string> {
  return Object.fromEntries(FOR_TEMPLATES.map((name) => [name, params[name]]));
}

/** Settles what a parameter's type does not. `given` has the names of those that the user set. */
export function settleParameters(params: Parameters, given: ReadonlySet<string>, warn: Warn): void {
  if (given.has('man.funcsynopsis.style') || !given.has('funcsynopsis.style'))
    params['funcsynopsis.style'] = params['man.funcsynopsis.style'];
  for (const field of ['title', 'extra2', 'extra3'] as const) {
    const name = `man.th.${field}.max.length` as const;
    if (!/^(fit|\s*\d*\s*)$/.test(params[name]))
      throw new UserError({}, `the parameter ${name} is "${params[name]}"; set it to a whole number, fit, or nothing`);
  }
  for (const field of ['date', 'manual', 'source.name', 'version'] as const) {
    const profile = `refentry.${field}.profile` as const;
    if (params[profile].trim() && !given.has(`${profile}.enabled`))
      warn({}, `the parameter ${profile} does nothing by itself; set ${profile}.enabled to 1`);
  }
}
