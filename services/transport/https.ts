import type { ClientRequest, IncomingMessage } from 'node:http';
import { MAX_INCOMING_BYTES } from './limits.ts';

/** Node only reports that a request's time is up, and would go on waiting. */
export function failWhenSilent(asking: ClientRequest): void {
  asking.on('timeout', () => asking.destroy(Object.assign(new Error(), { code: 'ETIMEDOUT' })));
  // After the answer has begun, a fault reaches us through the answer.
  asking.on('error', () => undefined);
}

export async function readWhole(response: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_INCOMING_BYTES) throw Object.assign(new Error(), { code: 'EMSGSIZE' });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
