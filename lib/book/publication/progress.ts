const labels = new WeakMap<object, string>();

/** Notes what the progress line says while a plugin works. */
export function doing<Plugin extends object>(label: string, plugin: Plugin): Plugin {
  labels.set(plugin, label);
  return plugin;
}

export const labelOf = (plugin: object): string => labels.get(plugin) ?? 'working';
