/** DocBook XSL's parameters for man pages. A default's type is the parameter's. */
export const MAN_DEFAULTS = {};

/** Those that have no meaning here, by the reason. */
export const MAN_OBSOLETE: Record<string, ReadonlySet<string>> = {};
