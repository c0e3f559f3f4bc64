import { z } from 'zod';
import { numericAgency } from '../../core/profiles/rcmp/control-numbers.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { agencySchema } from '../../core/station/agencies.ts';
import { atomically } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { applyEdit, type Edit, type Edited } from '../http/edit.ts';

const MAX_LISTED = 10_000;

export const identifierSchema = z.string().max(200).trim().toUpperCase();

/** All but its identifier, which is in every number that it has issued and so cannot change. */
export const agencyFields = agencySchema
  .pick({ transactions: true, purgeNeedsSupervisor: true })
  .extend({ name: agencySchema.shape.name.trim().min(1), destination: identifierSchema });

export type AgencyFields = z.infer<typeof agencyFields>;

export type CentralAgency = AgencyFields & { readonly identifier: string };

const checkIdentifier = (agency: string): Result<null> =>
  numericAgency(agency) ? ok(null) : fail('rcmp.agency-format');

export const listAgencies = ({ db }: Store): Promise<CentralAgency[]> =>
  db.selectFrom('agencies').selectAll().orderBy('identifier').limit(MAX_LISTED).execute();

export async function addAgency({ db }: Store, agency: CentralAgency): Promise<Result<null>> {
  const fault = [agency.identifier, agency.destination].map(checkIdentifier).find((checked) => !checked.ok);
  if (fault) return fault;
  const added = await db
    .insertInto('agencies')
    .values(agency)
    .onConflict((conflict) => conflict.doNothing())
    .returning('identifier')
    .executeTakeFirst();
  return added ? ok(null) : fail('settings-console.agencies.taken');
}

export function editAgency(
  store: Store,
  identifier: string,
  edit: Edit<AgencyFields>,
): Promise<Result<Edited<AgencyFields>>> {
  return atomically(store.db, async (db) => {
    const current = await db
      .selectFrom('agencies')
      .select(['name', 'destination', 'transactions', 'purgeNeedsSupervisor'])
      .where('identifier', '=', identifier)
      .forNoKeyUpdate()
      .executeTakeFirst();
    if (!current) return fail('access.no-such-agency');
    const checked = checkIdentifier(edit.after.destination);
    const edited = checked.ok ? applyEdit(current, edit) : checked;
    if (edited.ok)
      await db.updateTable('agencies').set(edited.value.value).where('identifier', '=', identifier).execute();
    return edited;
  });
}
