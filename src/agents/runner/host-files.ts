/** Globs for the files from which agent hosts automatically load instructions, skills, hooks or servers. */
export const HOST_FILES = [
  '**/{CLAUDE,CLAUDE.local,AGENTS,AGENTS.override,GEMINI}.md',
  '**/.{claude,codex,gemini,cursor,agents,opencode}/**',
  '**/{.mcp.json,.cursorrules,opencode.json}',
  '**/.github/{copilot-instructions.md,mcp.json}',
  '**/.github/{hooks,instructions,skills}/**',
  '**/.vscode/mcp.json',
];
