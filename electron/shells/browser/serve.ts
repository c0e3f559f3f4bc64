import { fail, ok, type Result } from '../../../core/result.ts';
import { builtRendererDir, readPageFile } from '../../../services/page/files.ts';
import { startServices } from '../../station/services.ts';
import { openStation } from '../../station/station.ts';
import { serveStation, type Serving } from './server.ts';

/** Fixed, because the working set in IndexedDB belongs to the page's origin, port included. */
const DEFAULT_PORT = 47210;

interface ServeOptions {
  /** 0 takes any free port. */
  readonly port?: number;
  readonly dataDir: string;
}

/** The browser shell. It runs from the built bundle, beside which it finds the renderer and the worker. */
export async function serve(
  { port = DEFAULT_PORT, dataDir }: ServeOptions,
  services = startServices,
): Promise<Result<Serving>> {
  const rendererDir = builtRendererDir();
  if (!(await readPageFile(rendererDir, '/'))) return fail('host.not-built', { path: rendererDir });
  const station = await openStation(dataDir, services());
  if (!station.ok) return station;
  const serving = await serveStation(station.value, port, rendererDir);
  if (!serving.ok) {
    await station.value.close();
    return serving;
  }
  return ok({
    url: serving.value.url,
    async close() {
      await serving.value.close();
      await station.value.close();
    },
  });
}
