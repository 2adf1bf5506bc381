import path from 'node:path';
import { matchesAnyGlob } from '../../files/globs.js';
import type { Tree } from '../../files/tree.js';
import { imageType } from '../../files/image.js';
import { digestsOf, sha256 } from '../../support/digest.js';
import { fileParam, locate, open } from '../locating.js';
import { flag, globs, oneOf, optional, text } from '../params.js';
import { listShape, rowShape, SCALAR } from '../shapes.js';
import type { Row } from '../values.js';
import { reader } from './reader.js';

const FILE_LIST = listShape(rowShape(['file', 'path', 'name', 'stem']));

function fileRow(base: string, relative: string): Row {
  const { base: name, name: stem } = path.posix.parse(relative);
  return { file: base === '.' ? relative : `${base}/${relative}`, path: relative, name, stem };
}

/** Lists a folder's files. At the project root, lists only the subfolder that all the globs start with. */
function listedFor(wanted: readonly string[], except: readonly string[], folder: string, tree: Tree): string[] {
  const starts = new Set(wanted.map((glob) => /^([\w.-]+\/)*/.exec(glob)?.[0] ?? ''));
  const [start = ''] = starts;
  if (folder !== '.' || starts.size > 1 || start === '') return tree.filesUnder(folder);
  const found = tree.find(start);
  return (found === null ? [] : tree.children(found))
    .map((name) => `${found ?? ''}/${name}`)
    .filter((child) => !except.includes(`${child}/**`))
    .flatMap((child) =>
      tree.stat(child)?.isDirectory() ? tree.filesUnder(child).map((file) => `${child}/${file}`) : child,
    );
}

export const fileReaders = {
  files: reader({
    about: 'The files that match, in the folder or in the whole project.',
    input: globs,
    options: { in: optional(oneOf('folder', 'project')), except: optional(globs) },
    shape: FILE_LIST,
    read(wanted, { in: where, except = [] }, { tree, folder }) {
      if (where === 'project') return tree.glob(wanted, except).map((file) => fileRow('.', file));
      return listedFor(wanted, except, folder, tree)
        .filter((file) => matchesAnyGlob(file, wanted) && !matchesAnyGlob(file, except))
        .map((file) => fileRow(folder, file));
    },
  }),

  children: reader({
    about: 'The files and folders directly inside a folder.',
    input: fileParam,
    options: {},
    shape: FILE_LIST,
    read(target, _options, context) {
      const { file } = locate(target, context);
      return context.tree.children(file).map((name) => fileRow(file, name));
    },
  }),

  textFile: reader({
    about: 'The text of a file, trimmed.',
    input: fileParam,
    options: {},
    shape: rowShape(['file', 'line', 'exists', 'text']),
    read(target, _options, context) {
      const opened = open(target, context);
      return { ...opened, text: opened.text.trim() };
    },
  }),

  modified: reader({
    about: 'When a file was last written, in milliseconds since 1970; nothing if it is absent.',
    input: fileParam,
    options: {},
    shape: SCALAR,
    read: (target, _options, context) =>
      Math.floor(context.tree.stat(locate(target, context).file)?.mtimeMs ?? 0) || null,
  }),

  sha256: reader({
    about:
      "The SHA-256 of a file's bytes, in hex; nothing if it is absent. With `asText`, encoding and line ends do not count.",
    input: fileParam,
    options: { asText: flag },
    shape: SCALAR,
    read(target, { asText }, context) {
      const { file, exists } = locate(target, context);
      return exists ? sha256(asText ? context.tree.text(file) : context.tree.bytes(file)) : null;
    },
  }),

  digests: reader({
    about:
      'The SHA-256 digests that a file has with either kind of line end. Store the first, and test a stored one with `in`.',
    input: fileParam,
    options: {},
    shape: listShape(SCALAR),
    read(target, _options, context) {
      const { file, exists } = locate(target, context);
      return exists ? digestsOf(context.tree.bytes(file)) : [];
    },
  }),

  projectFile: reader({
    about:
      'A path from the project root, or with `beside` from a file. One that leaves the project is `outside`, and is not looked for.',
    input: text,
    options: { beside: optional(text) },
    shape: rowShape(['file', 'exists', 'isFile', 'outside']),
    read(typed, { beside = '' }, { tree }) {
      const wanted = path.posix.join(path.posix.dirname(beside), typed.replaceAll('\\', '/'));
      const outside = /^([/\\~]|[a-z]:)/i.test(typed) || wanted.split('/')[0] === '..';
      const found = outside || typed === '' ? null : tree.find(wanted);
      return {
        file: found ?? wanted,
        exists: found !== null,
        isFile: found !== null && tree.holdsFile(found),
        outside,
      };
    },
  }),

  imageType: reader({
    about: 'png, jpeg, gif, webp or avif, by the content of a file; otherwise nothing.',
    input: fileParam,
    options: {},
    shape: SCALAR,
    read(target, _options, context) {
      const { file, exists } = locate(target, context);
      return exists ? imageType(context.tree.head(file)) : null;
    },
  }),
};
