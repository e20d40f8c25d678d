/** The first six are for one run of one plugin. */
export const PLUGIN_LIMITS = {
  pluginMilliseconds: 2000,
  pluginMemoryBytes: 64 * 1024 * 1024,
  pluginStackBytes: 512 * 1024,
  pluginOutputLength: 4_000_000,
  pluginLogLines: 100,
  pluginLogLength: 1000,
  plugins: 50,
} as const;
