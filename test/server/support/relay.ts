import { connect, createServer } from 'node:net';
import { listen } from '../../services/transport/servers.ts';

/** A link on loopback that a test can cut. `target` is asked for a port at each connection. */
export function startRelay(target: () => number) {
  return listen(
    createServer({ noDelay: true }, (near) => {
      const far = connect({ host: '127.0.0.1', port: target(), noDelay: true });
      far.on('error', () => near.destroy());
      near.on('close', () => far.destroy());
      near.pipe(far).pipe(near);
    }),
  );
}
