import { z } from 'zod';
import { ok, type Result } from '../../core/result.ts';
import type { Store } from '../database/store.ts';
import { editOf, type Edited } from '../http/edit.ts';
import { operation } from '../http/operation.ts';
import { codeExpiry, invite } from './invitations.ts';
import {
  createStation,
  editStation,
  findStation,
  listStations,
  revokeStation,
  type StationFields,
} from './registry.ts';

const text = z.string().trim().normalize().max(1000);
const fields = z.object({ name: text, location: text });
const aStation = z.object({ id: z.uuid() });

export interface IssuedCode {
  readonly id: string;
  readonly name: string;
  readonly code: string;
  readonly url: string;
  readonly expiresAt: string;
}

async function issueCode(store: Store, { id }: { id: string }): Promise<Result<IssuedCode>> {
  const station = await findStation(store, id);
  if (!station.ok) return station;
  const expiresAt = codeExpiry(store.now()).toISOString();
  const { code, url } = await invite(store, id);
  return ok({ id, name: station.value.name, code, url, expiresAt });
}

export const STATION_OPERATIONS = {
  listStations: operation({
    right: 'watch',
    request: z.undefined(),
    handle: async (store) => ok(await listStations(store)),
  }),

  addStation: operation({
    right: 'administer',
    request: fields.extend({ agency: text }),
    audit: (station, issued?: IssuedCode) => ({ station: issued?.id, ...station }),
    async handle(store, station) {
      const added = await createStation(store, station);
      return added.ok ? issueCode(store, { id: added.value }) : added;
    },
  }),

  issueCode: operation({
    right: 'administer',
    request: aStation,
    audit: ({ id }, issued?: IssuedCode) => ({ station: id, name: issued?.name }),
    handle: issueCode,
  }),

  editStation: operation({
    right: 'administer',
    request: editOf(fields).extend(aStation.shape),
    audit: ({ id }, edited?: Edited<StationFields>) => ({
      station: id,
      name: edited?.value.name,
      ...edited?.changes,
    }),
    handle: (store, { id, ...edit }) => editStation(store, id, edit),
  }),

  revokeStation: operation({
    right: 'administer',
    request: aStation,
    audit: ({ id }, name?: string) => ({ station: id, name }),
    async handle(store, { id }) {
      const station = await findStation(store, id);
      if (!station.ok) return station;
      await revokeStation(store, id);
      return ok(station.value.name);
    },
  }),
};
