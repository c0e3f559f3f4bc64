import type { Problem } from '../result.ts';
import type { Secrets, TransportSettings } from '../station/transport/settings.ts';
import { operation } from './operation.ts';

export interface TransportView {
  readonly settings: TransportSettings;
  /** Which secrets the host has. */
  readonly held: { readonly [Name in keyof Secrets]: boolean };
}

export interface TransportChange {
  readonly settings: TransportSettings;
  /** One that is left out is kept. */
  readonly secrets: Partial<Secrets>;
}

/** One part of a connection test. It passed if it has no problem. */
export interface TestedStep {
  readonly step: 'token' | 'smtp' | 'mailbox' | 'outgoing' | 'incoming';
  readonly problem?: Problem;
}

export const TRANSPORT_OPERATIONS = {
  readTransport: operation<void, TransportView>(),
  saveTransport: operation<TransportChange, TransportView>(),
  /** Tries settings without keeping them. No packet is sent and no reply is taken. */
  testTransport: operation<TransportChange, TestedStep[]>(),
  /** Hangs up on the servers that a test is waiting for. */
  cancelTransportTest: operation<void, null>(),
};
