import { setTimeout as delay } from 'node:timers/promises';
import { ok } from '../../../core/result.ts';
import type { ScannerDriver } from '../scanner.ts';
import { TIME_LIMITS, type TimeLimits } from './limits.ts';
import { WatchedPort } from './watched-port.ts';

export { listSerialPorts } from './ports.ts';

interface SerialDriverOptions {
  /** The only ports that are ever opened: a probe could mean anything to some other serial device. */
  readonly ports: () => readonly string[];
  readonly limits?: Partial<TimeLimits>;
}

/** Finds EF01 and Suprema SFM readers. If no port has one, discovery fails with the first port's reason. */
export function createSerialDriver(options: SerialDriverOptions): ScannerDriver {
  const limits = { ...TIME_LIMITS, ...options.limits };
  const watched = new Map<string, WatchedPort>();

  function watch(path: string): WatchedPort {
    const port = watched.get(path) ?? new WatchedPort(path, limits);
    watched.set(path, port);
    return port;
  }

  async function release(unwanted: (path: string, port: WatchedPort) => boolean): Promise<void> {
    const leaving = [...watched].filter(([path, port]) => unwanted(path, port));
    for (const [path] of leaving) watched.delete(path);
    await Promise.all(leaving.map(([, port]) => port.close()));
  }

  return {
    async discover() {
      const named = new Set(options.ports());
      const ports = [...named].map(watch);
      await release((path, port) => !named.has(path) && !port.capturing);
      await Promise.race([
        Promise.all(ports.map((port) => port.refresh())),
        delay(limits.discovery, undefined, { ref: false }),
      ]);
      const findings = ports.flatMap((port) => port.scanner ?? []);
      const scanners = findings.flatMap((finding) => (finding.ok ? [finding.value] : []));
      return scanners.length > 0 ? ok(scanners) : (findings.find((finding) => !finding.ok) ?? ok([]));
    },
    close: () => release(() => true),
  };
}
