// Matched against the first bytes as Latin-1. Each needs more than the magic number, so that a stub file fails.
const SIGNATURES = {
  png: /^\x89PNG\r\n[^]{6}IHDR[^]{17}/,
  jpeg: /^\xff\xd8\xff[^]{17}/,
  gif: /^GIF8[79]a[^]{14}/,
  webp: /^RIFF[^]{4}WEBPVP8/,
  avif: /^[^]{4}ftyp(?:avif|avis|heic|mif1)/,
};

/** The raster image format, detected from a file's first bytes. */
export function imageType(head: Buffer): string | null {
  const bytes = head.toString('latin1', 0, 64);
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(bytes))?.[0] ?? null;
}
