import { builtinModules, createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Loading these warns or changes the process by itself, or they are a global too. */
const UNQUIET = /^_|^node:|^(domain|process|punycode|repl|sys|trace_events|wasi)$/;
const MODULES = builtinModules.filter((name) => !UNQUIET.test(name));
/** What Node keeps up to date, or warns of when it is read. */
const NODES_OWN =
  /^(process\.(_events|_eventsCount|_exiting|domain|moduleLoadList)|RegExp\.(\$.|input|last\w+|\w+Context)|localStorage|sessionStorage)$/;

/** All that a library shares with its user, by name: the globals, Node's modules, their members and their prototypes'. */
function globalState() {
  const state = new Map();
  const record = (prefix, owner) => {
    if (Object(owner) !== owner) return;
    for (const key of Reflect.ownKeys(owner)) {
      const { value, get } = Object.getOwnPropertyDescriptor(owner, key);
      const name = `${prefix}.${String(key)}`;
      if (!NODES_OWN.test(name)) state.set(name, get ?? value);
      if (key === 'prototype') record(name, value);
      else if (/^node:[^.]+$/.test(prefix) && typeof value === 'function') record(`${name}.prototype`, value.prototype);
    }
  };
  for (const key of Reflect.ownKeys(globalThis).filter((key) => !NODES_OWN.test(String(key)))) {
    state.set(String(key), globalThis[key]);
    if (globalThis[key] !== globalThis) record(String(key), globalThis[key]);
  }
  for (const name of MODULES) record(`node:${name}`, require(name));
  record('process.env', process.env);
  state.set('process.cwd()', process.cwd());
  for (const event of process.eventNames())
    for (const [at, listener] of process.listeners(event).entries())
      state.set(`process.on(${String(event)})[${at}]`, listener);
  return state;
}

/** Gives a function that names what has changed since. */
export async function watchGlobals() {
  // Node makes some of these when a module is first imported, or when others are first read.
  for (const name of MODULES) await import(`node:${name}`);
  globalState();
  const before = globalState();
  return () => {
    const after = globalState();
    const names = new Set([...before.keys(), ...after.keys()]);
    return [...names].filter(
      (name) => before.has(name) !== after.has(name) || !Object.is(before.get(name), after.get(name)),
    );
  };
}
