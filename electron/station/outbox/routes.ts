import type { EventOf } from '../../../core/cases/events.ts';
import { numericAgency } from '../../../core/profiles/rcmp/control-numbers.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { readCentralConfiguration } from '../../../services/central/configuration.ts';
import { centralTransport, type CentralTransport } from '../../../services/central/transport.ts';
import type { Transport } from '../../../services/transport/transport.ts';
import type { DataFolder } from '../vault/data-folder.ts';

/** The ways in and out that a mode has. With neither, its packets go by hand. */
export interface Routes {
  readonly own?: Transport;
  readonly server?: CentralTransport;
  /** Whose server it is, once it has said so. Another agency that shares the station keeps to its own transport. */
  readonly agency?: string;
}

/** It connects to nothing. A mode on the simulator stays there. */
export async function routesOf(
  { dataDir, central }: Pick<DataFolder, 'dataDir' | 'central'>,
  mode: Mode,
  own: Transport | undefined,
): Promise<Routes> {
  if (mode === 'training' || own?.kind === 'simulator') return { own };
  const client = await central.client();
  if (client.ok && !client.value) return { own };
  const agency = (await readCentralConfiguration(dataDir))?.agency.identifier;
  if (!client.ok) {
    // A membership that cannot be read must show as a fault, and not send packets the old way.
    const fail = (): Promise<typeof client> => Promise.resolve(client);
    return { own, server: centralTransport({ exchange: fail, ask: fail }, mode), agency };
  }
  return { own, server: centralTransport(client.value!, mode), agency };
}

export const SERVER = 'server';
export const RCMP = 'rcmp';

/** Where a packet goes next: a partner's id, `SERVER` or `RCMP`. One that is down delays no other's packets. */
export function recipientOf(
  { server, agency = '' }: Routes,
  { tcn, partner }: EventOf<'packet-built'>,
): string {
  return partner?.id ?? (server && tcn.startsWith(numericAgency(agency) ?? '') ? SERVER : RCMP);
}

export function routeTo(
  { own, server }: Routes,
  recipient: string,
): Transport | CentralTransport | undefined {
  return recipient === SERVER ? server : own;
}
