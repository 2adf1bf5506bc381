import fs from 'node:fs';
import path from 'node:path';

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = fs
    .readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').trim());
  const statement = `Licensed under ${license} by ${author?.name ?? author ?? 'its authors'}. Its package has no licence file.`;
  return [`${name} ${version} (${license ?? 'see below'})`, ...(texts.length > 0 ? texts : [statement])].join('\n\n');
}

/** The licence of each library that one of the bundled files belongs to. */
export function noticesFor(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  return `${['The files in dist/bundles hold code of these libraries.', ...notices].join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
