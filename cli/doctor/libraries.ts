import { loadFailure } from '../../native/load-failure.ts';
import { verdict, type Verdict } from './check.ts';

/** Each loads a package's native part. */
const LOADERS: Readonly<Record<string, () => Promise<unknown>>> = {
  koffi: () => import('koffi'),
  serialport: () => import('serialport'),
  // It loads its native part only on first use.
  'node-hid': async () => (await import('node-hid')).getHidapiVersion(),
};

/** None is needed to enrol from files or cards. */
export function checkLibraries(): Promise<Verdict[]> {
  return Promise.all(
    Object.entries(LOADERS).map(([name, load]) =>
      load().then(
        () => verdict('ok', 'libraries.loads', { name }),
        (error: unknown) => verdict('warning', 'libraries.fails', { name, ...loadFailure(error) }),
      ),
    ),
  );
}
