import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { Router } from 'express';

/** The form page's files. The script is bundled here, so that the page loads nothing from elsewhere. */
export async function pageRoutes(root: string): Promise<Router> {
  const folder = join(root, 'demo/page');
  const { outputFiles } = await build({
    entryPoints: [join(folder, 'main.ts')],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const files = [
    ['/', 'html', readFileSync(join(folder, 'index.html'), 'utf8')],
    ['/style.css', 'css', readFileSync(join(folder, 'style.css'), 'utf8')],
    ['/main.js', 'js', outputFiles.map(({ text }) => text).join('')],
  ] as const;
  const router = Router();
  for (const [path, type, content] of files) {
    router.get(path, (_, response) => {
      response.set('Content-Security-Policy', "default-src 'self'; img-src data:").type(type).send(content);
    });
  }
  return router;
}
