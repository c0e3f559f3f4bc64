import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { problem, type Result } from '../../core/result.ts';
import {
  raiseStationVersion,
  readStationFile,
  stationFilePath,
} from '../../electron/station/access/station-file.ts';
import { centralClient } from '../../services/central/client.ts';
import { takeConfiguration, type CentralConfiguration } from '../../services/central/configuration.ts';
import { joinServer } from '../../services/central/join.ts';
import { readMembership, type Membership } from '../../services/central/membership.ts';
import { unusable, type Terminal } from '../../services/command/terminal.ts';
import { withFiles } from '../../services/disk/file-problems.ts';
import { checkCounters } from '../../services/numbers/check-counters.ts';
import { topUpLeases } from '../../services/numbers/leases.ts';
import { storedSeries } from '../../services/numbers/series.ts';
import { openTables } from '../../services/tables/load.ts';
import { dataFolder, dataFolderOption, type WithDataFolder } from '../data-folder.ts';

interface Options extends WithDataFolder {
  readonly json?: boolean;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<CODE>', terminal.text('cli.join.code'))
    .option('--json', terminal.text('cli.join.json'))
    .addOption(dataFolderOption(terminal.text('cli.join.data-dir')))
    .action((code: string, options: Options) => join(code, options, terminal));
}

/** A station's agencies are sealed, but its counters show which have made packets. */
async function agenciesOf(dataDir: string): Promise<string[]> {
  const series = existsSync(stationFilePath(dataDir)) ? await storedSeries(dataDir) : [];
  return series.filter(({ mode }) => mode === 'production').map(({ agency }) => agency);
}

async function admit(dataDir: string, code: string): Promise<Result<Membership>> {
  const station = await readStationFile(dataDir);
  const checked = station.ok ? await checkCounters(dataDir) : station;
  const joined = checked.ok ? await joinServer(dataDir, code, await agenciesOf(dataDir)) : checked;
  if (joined.ok) await raiseStationVersion(dataDir);
  return joined;
}

async function equip(dataDir: string, membership: Membership): Promise<Result<CentralConfiguration>> {
  const client = centralClient(membership);
  try {
    const taken = await takeConfiguration({ dataDir, tables: openTables(dataDir) }, client, membership);
    if (!taken.ok) return taken;
    const leased = await topUpLeases(dataDir, client, taken.value.agency.identifier, new Date());
    return leased.ok ? taken : leased;
  } finally {
    client.close();
  }
}

/** The same command again finishes a join that was cut off, although its code is used up. */
async function equipAgain(dataDir: string): Promise<void> {
  const membership = await readMembership(dataDir);
  if (membership.ok && membership.value) await equip(dataDir, membership.value);
}

async function join(code: string, { json, ...folder }: Options, terminal: Terminal): Promise<void> {
  const dataDir = await dataFolder(folder);
  const joined = await withFiles(dataDir, () => admit(dataDir, code));
  const equipped = joined.ok ? await equip(dataDir, joined.value) : joined;
  if (!equipped.ok) {
    const { error } = equipped;
    if (error.code === 'central.already-joined') await equipAgain(dataDir);
    terminal.fail('efcd join', error.code.startsWith('station.') ? unusable(error) : error);
    if (joined.ok) terminal.tell('note', 'efcd join', problem('cli.join.unfinished'));
    if (json) terminal.printJson({ error: terminal.explain(error) });
  } else if (joined.ok) {
    const { station, agency, isTrial } = equipped.value;
    const facts = { url: joined.value.url, agency: agency.identifier, station: station.name };
    if (json) terminal.printJson({ ...facts, isTrial });
    else terminal.print(terminal.text('cli.join.joined', facts));
    if (isTrial) terminal.tell('warning', 'efcd join', problem('central.trial'));
  }
}
