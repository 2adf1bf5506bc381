/** What is read at most. Each is well above real use; past one, the file is refused, and never passed over. */
export const LIMITS = {
  textMegabytes: 64,
  /** YAML parses slowly. */
  yamlMegabytes: 2,
  yamlAliases: 2000,
  nesting: 200,
  filesInFolder: 200_000,
};
