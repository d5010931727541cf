import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../src/package-root.ts';
import { sandbox } from './support/sandbox.ts';

const ROOT = join(PACKAGE_ROOT, '../..');
const FENCE = /^( *)```(\w*)(.*)\n([\s\S]*?)^\1```$/gm;
const OUTPUT = /[\w./]*generated\/(server|web|mobile|sdk)\b/g;

/** What a page's prose tells the reader to put in `presetConfig`. */
const CONFIGS = { 'docs/server.md': { mappers: { Order: './shop#OrderRow' } } };

const docs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)];
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const proseOf = (page) => read(page).replace(FENCE, '');

function samplesOf(page) {
  return [...read(page).matchAll(FENCE)]
    .filter(([, , language]) => ['ts', 'tsx', 'graphql'].includes(language))
    .map(([, , , tags, text]) => ({ text, ...Object.fromEntries(tags.split(' ').map((tag) => tag.split('='))) }));
}

/** The targets that some samples import or quote, by their folders. */
function outputsOf(samples) {
  return new Map(
    samples.flatMap(({ file = '', excerpt, text }) =>
      [...(excerpt ?? text).matchAll(OUTPUT)].map(([folder, target]) => [
        posix.join(posix.dirname(file), folder),
        target,
      ]),
    ),
  );
}

// A page may have samples for its own schema, and others for the tracker's.
const projects = pages.flatMap((page) =>
  ['own', 'tracker']
    .map((schema) => ({ page, schema, samples: samplesOf(page).filter((item) => (item.schema ?? 'own') === schema) }))
    .filter(({ samples }) => samples.length > 0),
);

test.each(projects)('the samples in $page compile, on the $schema schema', async ({ page, schema, samples }) => {
  expect(
    samples.filter(({ file, excerpt }) => !file && !excerpt),
    'each needs file= or excerpt=',
  ).toEqual([]);
  const box = sandbox({
    ...Object.fromEntries(samples.flatMap(({ file, text }) => (file ? [[file, text]] : []))),
    'tsconfig.json': JSON.stringify({ extends: join(PACKAGE_ROOT, 'tsconfig.json'), include: ['.'] }),
    'package.json': '{ "type": "module" }',
  });

  if (samples.some(({ file }) => file === 'codegen.ts')) {
    expect(await box.link().cli('generate')).toMatchObject({ status: 0, stderr: '' });
  } else {
    const outputs = outputsOf(samples);
    const documents = samples.some(({ file }) => /^src\/.*\.graphql$/.test(file)) ? 'src/**/*.graphql' : undefined;
    const source = schema === 'tracker' && { schema: join(ROOT, 'packages/schema/src') };
    for (const [out, target] of outputs.size > 0 ? outputs : [['generated/sdk', 'sdk']]) {
      expect((await box.attempt(target, { out, documents, ...source, ...CONFIGS[page] })).text).toBe('');
    }
  }

  for (const { excerpt, text } of samples.filter((sample) => sample.excerpt)) {
    for (const part of text.split(/^ *\/\/ …\n/m)) expect(box.read(excerpt)).toContain(part);
  }
  expect(await box.typecheck()).toBe('');
});

test.each(pages)('the links in %s lead to files and headings', (page) => {
  const anchorsOf = (path) =>
    [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = [...proseOf(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)"]+)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the README's table has every page", () => {
  const [, table] = read('README.md').split('## Documentation');
  expect(docs.filter((name) => !table.includes(`(docs/${name})`))).toEqual([]);
});
