import { existsSync } from 'node:fs';
import { expiryOf } from '../../services/central/certificate.ts';
import { centralClient, isOutage } from '../../services/central/client.ts';
import { readCentralConfiguration } from '../../services/central/configuration.ts';
import { centralFolder, readMembership } from '../../services/central/membership.ts';
import { configurationSchema } from '../../services/central/protocol/configuration.ts';
import { verdict, type Verdict } from './check.ts';

const PATIENCE_MS = 5000;

/** Says nothing of a station that has joined no server. An outage only warns, since work goes on offline. */
export async function checkCentral(dataDir: string): Promise<Verdict[]> {
  if (!existsSync(centralFolder(dataDir))) return [];
  const [membership, stored] = [await readMembership(dataDir), await readCentralConfiguration(dataDir)];
  if (!membership.ok) return [{ state: 'broken', ...membership.error }];
  if (!membership.value) return stored ? [{ state: 'broken', code: 'central.no-certificate' }] : [];

  const client = centralClient(membership.value);
  const answer = await client.ask('GET', '/v1/configuration', configurationSchema, {
    patienceMs: PATIENCE_MS,
  });
  client.close();
  const expiry = expiryOf(membership.value);
  const verdicts: Verdict[] = [
    answer.ok
      ? verdict('ok', 'central.reached', {
          url: membership.value.url,
          station: answer.value.station.name,
          agency: answer.value.agency.identifier,
        })
      : { state: isOutage(answer.error) ? 'warning' : 'broken', ...answer.error },
    verdict('note', 'central.certificate', { date: expiry.toISOString().slice(0, 10) }),
  ];
  const known = answer.ok ? answer.value : stored;
  if (known?.isTrial) verdicts.push({ state: 'warning', code: 'central.trial' });
  if (known?.agency.destination === '') verdicts.push({ state: 'broken', code: 'central.no-destination' });
  return verdicts;
}
