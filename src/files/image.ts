// Matched against the first bytes read as Latin-1. Each goes past the magic number, which a stub can have too.
const SIGNATURES = {
  png: /^\x89PNG\r\n[^]{6}IHDR[^]{17}/,
  jpeg: /^\xff\xd8\xff[^]{17}/,
  gif: /^GIF8[79]a[^]{14}/,
  webp: /^RIFF[^]{4}WEBPVP8/,
  avif: /^[^]{4}ftyp(?:avif|avis|heic|mif1)/,
};

/** The kind of raster image that a file's first bytes announce. */
export function imageType(head: Buffer): string | null {
  const bytes = head.toString('latin1', 0, 64);
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(bytes))?.[0] ?? null;
}
