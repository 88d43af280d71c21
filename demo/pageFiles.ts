import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

export interface PageFile {
  readonly type: string;
  readonly content: string;
}

/** The form page's files, by route. The script is bundled here, so that the page loads nothing from elsewhere. */
export async function pageFiles(root: string): Promise<ReadonlyMap<string, PageFile>> {
  const folder = join(root, 'demo/page');
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'main.ts')],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return new Map([
    ['/', { type: 'text/html', content: readFileSync(join(folder, 'index.html'), 'utf8') }],
    ['/style.css', { type: 'text/css', content: readFileSync(join(folder, 'style.css'), 'utf8') }],
    ['/main.js', { type: 'text/javascript', content: outputFiles.map(({ text }) => text).join('') }],
  ]);
}
