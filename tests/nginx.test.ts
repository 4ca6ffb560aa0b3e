import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { CATALOGUE_PATH } from '../components/course/content.ts';

const NGINX = ['nginx', '/usr/sbin/nginx'].find((command) => spawnSync(command, ['-v']).status === 0);
if (!NGINX) console.warn('nginx is not installed, so the recipe in docs/hosting.md is not tried.');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

describe.skipIf(!NGINX)('the nginx recipe of docs/hosting.md', () => {
  let folder;
  let port;
  let nginx;

  /** As a browser behind a proxy asks. The body stays packed. */
  async function ask(path) {
    const headers = { 'Accept-Encoding': 'gzip', Via: '1.1 proxy' };
    const [response] = await once(get({ host: '127.0.0.1', port, path, headers, agent: false }), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'gnd-regeln-nginx-'));
    chmodSync(folder, 0o755);
    cpSync('dist', join(folder, 'gnd'), { recursive: true });
    port = await freePort();
    const [, recipe] = /```nginx\n(.*?)```/s.exec(readFileSync('docs/hosting.md', 'utf8'));
    const [, ownConfig] = /--conf-path=(\S+)/.exec(spawnSync(NGINX, ['-V']).stderr);
    const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
    const config = `daemon off; master_process off; pid nginx.pid; events {}
      http {
        include ${join(ownConfig, '../mime.types')}; access_log off; ${scratch.join(' ')}
        server { listen 127.0.0.1:${port}; ${recipe.replace('/srv/www', folder)} }
      }`;
    writeFileSync(join(folder, 'nginx.conf'), config);
    nginx = spawn(NGINX, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    await vi.waitFor(() => ask('/gnd/'), { timeout: 20_000 });
  });

  afterAll(async () => {
    if (nginx?.kill()) await once(nginx, 'exit');
    rmSync(folder, { recursive: true });
  });

  test('packs pages, scripts, styles and the course catalogue as tightly as the weight is counted', async () => {
    const [script, style] = ['Document*.js', 'site*.css'].map((name) => globSync(`_astro/${name}`, { cwd: 'dist' })[0]);
    for (const file of ['richtlinien/spitzenorgane/index.html', script, style, CATALOGUE_PATH.slice(1)]) {
      const { headers, body } = await ask(`/gnd/${file}`);
      expect(headers['content-encoding'], file).toBe('gzip');
      expect(body.length, file).toBeLessThanOrEqual(gzipSync(readFileSync(`dist/${file}`)).length * 1.02);
    }
    expect((await ask(`/gnd/${script}`)).headers['content-type']).toContain('javascript');
  });

  test.each([
    ['/gnd', '/gnd/'],
    ['/gnd/suche?q=Split', '/gnd/suche/?q=Split'],
  ])('redirects %s', async (path, location) => {
    expect(await ask(path)).toMatchObject({ status: 301, headers: { location } });
  });

  test.each(['/gnd/gibt-es-nicht/', '/gnd/arbeitsblaetter/'])(
    'answers %s with the site’s own 404 page',
    async (path) => {
      const { status, body } = await ask(path);
      expect(status).toBe(404);
      expect(gunzipSync(body).toString()).toContain('Seite nicht gefunden');
    },
  );
});
