/** The diff that adds a file. */
export function newFile(file, text) {
  const lines = text.split('\n');
  const header = `diff --git a/${file} b/${file}\nnew file mode 100644\n--- /dev/null\n+++ b/${file}\n@@ -0,0 +1,${lines.length} @@\n`;
  return header + lines.map((line) => `+${line}\n`).join('');
}
