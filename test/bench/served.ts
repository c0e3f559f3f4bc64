import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Runs the built `efcd serve` for as long as `work` takes. */
export async function whileServing<T>(dataDir: string, work: (url: string) => Promise<T>): Promise<T> {
  const command = ['bin/efcd.js', 'serve', '--no-open', '--port', '0', '--data-dir', dataDir];
  const host = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(host, 'exit');
  try {
    const [url] = await Promise.race([once(createInterface(host.stdout), 'line'), exited]);
    return await work(String(url));
  } finally {
    host.kill();
    await exited;
  }
}
