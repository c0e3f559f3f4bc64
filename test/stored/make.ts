// Keeps this version's stored data as a fixture: `npm run make:stored`. A released one is never made again.

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { latestPacket } from '../../core/cases/case.ts';
import { FIRST_AGENCY_ID } from '../../core/station/agencies.ts';
import { DEFAULT_TRANSPORT } from '../../core/transport/settings.ts';
import manifest from '../../package.json';
import { ACCOUNT, BACKUP_PASSWORD, openBooth, replyBytes } from '../crash/booth.ts';
import { prepareThumbs } from '../crash/thumbs.ts';
import { valueOf } from '../support/results.ts';
import { readContents, type Fixture } from './contents.ts';

const TABLE_UPDATE = 'Version,Table,Code,English,French\n002,2.808,08,Dyed,Teints\n';

const root = mkdtempSync(join(tmpdir(), 'efcd-stored-'));
const booth = await openBooth(root, 'data', await prepareThumbs());
const { host } = booth;

async function submit(surname: string) {
  return latestPacket(valueOf(await host.buildPacket({ caseId: await booth.enrol(surname) })))!.tcn;
}

async function answer(tcn: string, ...types: Parameters<typeof replyBytes>[1][]) {
  booth.connect();
  valueOf(await host.exchangeNow());
  booth.connect(false);
  for (const type of types) valueOf(await host.importReply({ file: replyBytes(tcn, type) }));
}

await booth.setUp();
const colleague = { ...ACCOUNT, name: 'Officer 18', username: 'officer18', agencyId: FIRST_AGENCY_ID };
valueOf(await host.createAccount({ ...colleague, roles: ['supervisor'] }));
valueOf(await host.saveTransport({ settings: DEFAULT_TRANSPORT, secrets: { smtp: 'a practice secret' } }));
valueOf(await host.installTables({ file: Buffer.from(TABLE_UPDATE) }));
valueOf(await host.saveRetention(valueOf(await host.readRetention()).policy));
await answer(await submit('ANSWERED'), 'ACKT', 'SRE');

const backedUp = Object.keys(valueOf(await host.listCases()));
mkdirSync(join(root, 'backups'));
valueOf(await host.createBackup({ folder: join(root, 'backups'), password: BACKUP_PASSWORD }));

await answer(await submit('REJECTED'), 'ERRT');
await answer('0699999000001', 'SRE');
await submit('QUEUED');
await booth.enrol('DRAFT');
valueOf(await host.signOut());
await host.signIn({ username: 'nobody', password: 'a failed sign-in' });
const contents = await readContents(booth);
await booth.close();

const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter(
  (path) => /^(data|backups)/.test(path) && statSync(join(root, path)).isFile(),
);
const files = paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(root, path), 'base64')]);
const fixture: Fixture = {
  at: new Date().toISOString(),
  files: Object.fromEntries(files),
  backedUp,
  contents,
};
writeFileSync(join(import.meta.dirname, `${manifest.version}.json.gz`), gzipSync(JSON.stringify(fixture)));
rmSync(root, { recursive: true });
