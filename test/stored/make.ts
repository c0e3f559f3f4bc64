// Keeps this version's stored data as a fixture: `npm run make:stored`. A released one is never made again.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { caseEventSchema } from '../../core/cases/events.ts';
import { KEEP_EVERYTHING } from '../../core/cases/retention/policy.ts';
import { DAY_MS } from '../../core/dates.ts';
import manifest from '../../package.json';
import { BACKUP_PASSWORD, openTestStation } from '../crash/test-station.ts';
import { prepareThumbs } from '../crash/thumbs.ts';
import { valueOf } from '../support/results.ts';
import { readContents, type Fixture } from './contents.ts';
import { beginScenario } from './scenario.ts';

const root = mkdtempSync(join(tmpdir(), 'efcd-stored-'));
for (const name of ['archives', 'backups', 'scheduled']) mkdirSync(join(root, name));
let daysPassed = 0;
const now = () => new Date(Date.now() + daysPassed * DAY_MS);
const scenario = await beginScenario(root, await prepareThumbs(), now);
const { host, readAll, close } = scenario.testStation;

await scenario.configure();
// Before the clock moves, since the simulator goes by the real one.
await scenario.tryTheSimulator();
await scenario.train();
await scenario.enrol('ARCHIVED');
const archived = await readAll();
daysPassed = 3;
const days = { ...KEEP_EVERYTHING.days, IMM: 2 };
valueOf(await host.saveRetention({ days, action: 'archive', folder: join(root, 'archives') }));
valueOf(await host.runRetention(valueOf(await host.previewRetention())));

const fileNumber = await scenario.enrol('ANSWERED');
const backedUp = await readAll();
valueOf(await host.createBackup({ folder: join(root, 'backups'), password: BACKUP_PASSWORD }));
const schedule = { folder: join(root, 'scheduled'), everyHours: 24, keep: 3 };
valueOf(await host.scheduleBackups({ schedule, password: BACKUP_PASSWORD }));
while (!valueOf(await host.readBackups()).lastSuccess?.path.startsWith(schedule.folder)) await sleep(20);

await scenario.verify(fileNumber);
await scenario.amendAndPurge(fileNumber);
await scenario.meetSetbacks();
await scenario.handOver();
await scenario.askPartner();
await scenario.leaveUnfinished();
const contents = await readContents(scenario.testStation);
await close();

// Before any sign-in, so that it waits to join the audit log.
const restarted = await openTestStation(root, 'data', undefined, { now });
await restarted.host.signIn({ username: 'nobody', password: 'a failed sign-in' });
await restarted.close();

const events = contents.production.cases.flatMap((record) => record.events);
for (const { shape } of caseEventSchema.options)
  if (events.every(({ kind }) => kind !== shape.kind.value))
    throw new Error(`No case in scenario.ts has the event ${shape.kind.value}`);

const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter(
  (path) => /^(data|backups|archives)/.test(path) && statSync(join(root, path)).isFile(),
);
const files = paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(root, path), 'base64')]);
const fixture: Fixture = {
  at: now().toISOString(),
  files: Object.fromEntries(files),
  backedUp,
  archived,
  contents,
};
// It fails if the version was not raised, and so leaves a released file alone.
writeFileSync(join(import.meta.dirname, `${manifest.version}.json.gz`), gzipSync(JSON.stringify(fixture)), {
  flag: 'wx',
});
rmSync(root, { recursive: true });
