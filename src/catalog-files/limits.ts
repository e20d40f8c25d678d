const MIB = 1024 * 1024;

/** What one file may hold. docs/settings.md lists the same values. */
export const FILE_LIMITS = {
  fileBytes: 64 * MIB,
  /** Parsing YAML takes about a hundred times its size in memory. */
  yamlBytes: 8 * MIB,
  unpackedBytes: 256 * MIB,
  fileRows: 250_000,
  fileColumns: 1000,
  fileValues: 5_000_000,
} as const;
