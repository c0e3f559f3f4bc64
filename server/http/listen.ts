import type { Server } from 'node:http';
import { isIP, isIPv6, type AddressInfo } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { Server as TlsServer } from 'node:tls';
import { errorCode } from '../../core/error-code.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { hasCode, isSystemError } from '../../services/disk/file-problems.ts';

export interface Names {
  /** What it listens on. */
  readonly host: string;
  /** Every name under which it is reached, for its certificate. The first is the one that it gives out. */
  readonly hosts: readonly string[];
  readonly publicUrl?: string;
}

interface Service {
  readonly server: Server;
  listen(options: { host: string; port: number }): Promise<string>;
}

const withoutBrackets = (host: string): string => host.replace(/^\[(.*)]$/, '$1');

/** Routes begin at the root, so a path would be dropped in silence. */
function originOf(typed: string): URL | undefined {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  return url?.protocol === 'https:' && url.href === `${url.origin}/` ? url : undefined;
}

function everyName(): string[] {
  const addresses = Object.values(networkInterfaces()).flatMap((each = []) =>
    each.map(({ address }) => address),
  );
  return [hostname(), ...addresses];
}

export function namesOf(typed: { host?: string; publicUrl?: string }): Result<Names> {
  const host = withoutBrackets(typed.host ?? '127.0.0.1');
  if (!isIP(host) && !/^[\w.-]+$/.test(host)) return fail('server.bad-host', { host });
  const publicUrl = originOf(typed.publicUrl ?? '');
  if (typed.publicUrl !== undefined && !publicUrl) return fail('server.bad-public-url');
  const own = ['0.0.0.0', '::'].includes(host) ? everyName() : [host];
  const others = publicUrl ? [withoutBrackets(publicUrl.hostname)] : [];
  const hosts = [...new Set([...own, ...others, 'localhost', '127.0.0.1', '::1'])];
  return ok({ host, hosts, publicUrl: publicUrl?.origin });
}

/** Gives the service's address. `option` is the one that chooses another port. */
export async function listen(
  service: Service,
  { host, hosts }: Pick<Names, 'host' | 'hosts'>,
  port: number,
  option: string,
): Promise<Result<string>> {
  try {
    await service.listen({ host, port });
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const code = hasCode(error, 'EADDRINUSE') ? 'server.port-in-use' : 'server.cannot-listen';
    return fail(code, { host, port, option, reason: errorCode(error) });
  }
  const [name = host] = hosts;
  const scheme = service.server instanceof TlsServer ? 'https' : 'http';
  return ok(
    `${scheme}://${isIPv6(name) ? `[${name}]` : name}:${(service.server.address() as AddressInfo).port}`,
  );
}
