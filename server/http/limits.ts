// The limits of the service for stations. docs/administrators/server.md states them.

import rateLimit from '@fastify/rate-limit';
import { MAX_WAIT_SECONDS } from '../../services/central/protocol/packets.ts';
import { PATIENCE_MS } from '../../services/transport/limits.ts';
import type { Api } from './api.ts';

export interface Limits {
  /** Requests in a minute, at one server process. An enrolment takes about ten. */
  readonly perStation: number;
  /** The same without a certificate. A whole agency may be joining from behind one address. */
  readonly perAddress: number;
  /** For the handshake, and again for the headers. */
  readonly headersMs: number;
  /** For the whole of a request to arrive: 3 MB at 16 kbit/s. */
  readonly requestMs: number;
  /** With nothing passing either way. */
  readonly silenceMs: number;
  /** Longer than a station keeps an idle connection, so that it never sends on one that is being closed. */
  readonly keepAliveMs: number;
}

export const LIMITS: Limits = {
  perStation: 30_000,
  perAddress: 1200,
  headersMs: 60_000,
  requestMs: 30 * 60_000,
  silenceMs: 2 * MAX_WAIT_SECONDS * 1000,
  keepAliveMs: PATIENCE_MS + 15_000,
};

/** Unless a route has a `bodyLimit` of its own. */
const MAX_BODY_BYTES = 1024 * 1024;
const MAX_BODY_BYTES_WITHOUT_CERTIFICATE = 32 * 1024;

/** Applies to the routes that are added afterwards. */
export async function enforceLimits(api: Api, { perStation, perAddress }: Limits): Promise<void> {
  api.addHook('onRoute', (route) => {
    route.bodyLimit ??= route.config?.needsNoCertificate
      ? MAX_BODY_BYTES_WITHOUT_CERTIFICATE
      : MAX_BODY_BYTES;
  });
  await api.register(rateLimit, {
    keyGenerator: ({ routeOptions, ip, station }) =>
      routeOptions.config.needsNoCertificate ? ip : station.id,
    max: ({ routeOptions }) => (routeOptions.config.needsNoCertificate ? perAddress : perStation),
    addHeadersOnExceeding: {
      'x-ratelimit-limit': false,
      'x-ratelimit-remaining': false,
      'x-ratelimit-reset': false,
    },
  });
}
