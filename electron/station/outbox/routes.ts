import type { Mode } from '../../../core/station/modes.ts';
import type { CentralConnection } from '../../../services/central/connection.ts';
import { centralTransport, type CentralTransport } from '../../../services/central/transport.ts';
import type { Transport } from '../../../services/transport/transport.ts';

/** The ways in and out that a mode has. With neither, its packets go by hand. */
export interface Routes {
  readonly own?: Transport;
  readonly server?: CentralTransport;
}

/** It connects to nothing. A mode on the simulator stays there. */
export async function routesOf(
  mode: Mode,
  own: Transport | undefined,
  central: CentralConnection,
): Promise<Routes> {
  if (mode === 'training' || own?.kind === 'simulator') return { own };
  const client = await central.client();
  if (client.ok) return { own, server: client.value && centralTransport(client.value, mode) };
  // A membership that cannot be read must show as a fault, and not send packets the old way.
  const fail = (): Promise<typeof client> => Promise.resolve(client);
  return { own, server: centralTransport({ exchange: fail, ask: fail }, mode) };
}

/** The agency's server leads only to the RCMP. */
export function routeTo(
  { own, server }: Routes,
  partnerId: string | undefined,
): Transport | CentralTransport | undefined {
  return partnerId === undefined ? (server ?? own) : own;
}
