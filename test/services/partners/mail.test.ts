import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import PostalMime from 'postal-mime';
import { describe, expect, test } from 'vitest';
import { createTransaction } from '../../../core/nist/create.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { fail, ok } from '../../../core/result.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { DEFAULT_TRANSPORT } from '../../../core/station/transport/settings.ts';
import { transportOpener } from '../../../electron/station/outbox/open-transport.ts';
import { sealedFolder } from '../../../services/disk/sealed-folder.ts';
import { checkCertificate } from '../../../services/partners/certificates.ts';
import { partnersIn, type Directory, type StoredPartner } from '../../../services/partners/store.ts';
import { wrap } from '../../../services/transport/mail/envelope.ts';
import { sortMessage } from '../../../services/transport/mail/from-partner.ts';
import { wrapForPartner } from '../../../services/transport/mail/to-partner.ts';
import { attachment } from '../../../services/transport/smime/mime.ts';
import { UNCONFIGURED, writeConfiguration } from '../../../services/transport/stored-settings.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { filesIn, scratchFolder } from '../../support/scratch.ts';
import { identities, rsaIdentity } from '../transport/certificates.ts';
import { startMailbox, startSmtp } from '../transport/servers.ts';
import { at, collected, configured, forThisTest, noCommit, packetOf } from '../transport/support.ts';
import { cms, hasOpenssl, openssl, partnerOf } from './support.ts';

const openTransport = transportOpener();

const [ours, theirs, short] = [
  rsaIdentity('Station', 2048),
  rsaIdentity('Bureau', 2048),
  rsaIdentity('Old', 1024),
];
const partner = partnerOf({ certificate: theirs.certificate });
const { mail } = configured().settings;
const packet = { ...packetOf('2600000001X'), type: 'CPS', partnerId: partner.id };
const arrived = [{ kind: 'packet', bytes: packet.bytes, partnerId: partner.id }];
const now = new Date();
const nextWeek = new Date(Date.now() + 7 * 864e5);

const here = (changes: Partial<StoredPartner> = {}, own = ours): Directory => ({
  own: { country: 'CA', agency: 'STATION', ...own },
  partners: [{ ...partner, ...changes }],
});

/** What the partner would send if it ran this program. */
async function reply({
  signer = theirs,
  to = ours.certificate,
  from = partner.address,
  suite = partner.suite,
} = {}) {
  const there = here({ certificate: to, address: mail.from, suite }, signer);
  return Buffer.from(valueOf(await wrapForPartner({ ...mail, from }, there, packet, now)).bytes);
}

const receive = (bytes: Uint8Array, directory = here(), when = now) =>
  sortMessage(bytes, mail, ok(directory), when);

async function reasonFor(bytes: Uint8Array, directory = here(), when = now) {
  const items = await receive(bytes, directory, when);
  expect(items).toMatchObject([{ kind: 'set-aside', bytes }]);
  return items[0]!.kind === 'set-aside' && items[0]!.problem.code.replace('partners.mail.', '');
}

describe.skipIf(!hasOpenssl)('openssl cms', () => {
  const files = { us: ours.certificate, them: theirs.certificate, key: theirs.privateKey };
  const PSS = '-keyopt rsa_padding_mode:pss';
  const entity = Buffer.from(attachment('application/octet-stream', 'a.nist', packet.bytes));
  const encrypted = (options = '-aes256', input: Uint8Array = entity) =>
    cms(`-encrypt ${options} us`, input, files);
  const signed = (input: Uint8Array, options = '') =>
    cms(`-sign -signer them -inkey key -from ${partner.address} ${options}`, input, files);

  test.each([
    ['standard', 'sha256', ours, theirs],
    ['decision', 'sha1', short, short],
  ] as const)('reads ours in the %s suite', async (suite, digest, own, other) => {
    const directory = here({ suite, certificate: other.certificate }, own);
    const { bytes } = valueOf(await wrapForPartner(mail, directory, packet, now));
    const keys = { us: own.certificate, them: other.certificate, key: other.privateKey };
    const enveloped = cms('-verify -CAfile us', bytes, keys);
    const { attachments } = await PostalMime.parse(cms('-decrypt -recip them -inkey key', enveloped, keys));
    expect(attachments.map(({ content }) => Buffer.from(content as ArrayBuffer))).toEqual([packet.bytes]);
    expect(cms('-cmsout -print', bytes, {}).toString()).toContain(`algorithm: ${digest} `);
    expect(cms('-cmsout -print', enveloped, {}).toString()).toContain('aes-256-cbc');
  });

  test.each([
    ['-aes256', ''],
    ['-aes256', '-nodetach'],
    ['-aes256 -stream', '-nodetach -stream'],
    ['-aes128 -keyid', '-keyid -nocerts -md sha512'],
    ['-aes256 -crlfeol', '-noattr -crlfeol'],
    ['-aes256', '-binary'],
    ['-aes256', PSS],
    ['-aes256', `${PSS} -keyopt rsa_pss_saltlen:20 -md sha384 -nodetach`],
    ['-aes256', `${PSS} -keyopt rsa_pss_saltlen:digest -md sha512 -noattr`],
  ])('is read when it encrypts with "%s" and signs with "%s"', async (encrypting, signing) => {
    expect(await receive(signed(encrypted(encrypting), signing))).toEqual(arrived);
  });

  test('is read when it streams a large bare packet', async () => {
    const bytes = Buffer.concat([packet.bytes, randomBytes(2e6)]);
    const [item] = await receive(signed(encrypted('-aes256 -binary -stream', bytes), '-nodetach -stream'));
    expect(item?.kind === 'packet' && bytes.equals(item.bytes)).toBe(true);
  });

  test('is called forged under RSA-PSS only if it was altered', async () => {
    const altered = signed(encrypted(), PSS).toString().replace('smime.p7m', 'smime.p7x');
    expect(await reasonFor(Buffer.from(altered))).toBe('bad-signature');
    expect(await reasonFor(signed(encrypted(), `${PSS} -md sha1`))).toBe('sha-1');
    expect(await receive(signed(encrypted(), `${PSS} -md sha1`), here({ suite: 'decision' }))).toEqual(
      arrived,
    );
    expect(await receive(signed(encrypted(), `${PSS} -keyopt rsa_mgf1_md:sha512`))).toMatchObject([
      { problem: { code: 'partners.mail.algorithm', params: { algorithm: 'RSA-PSS, sha256, MGF1 sha512' } } },
    ]);
  });

  test('names a kind of signature that is not read', async () => {
    const { cert, key } = identities.station;
    const bytes = cms(`-sign -signer cert -inkey key -from ${partner.address}`, encrypted(), { cert, key });
    expect(await receive(bytes, here({ certificate: cert }))).toMatchObject([
      { problem: { code: 'partners.mail.algorithm', params: { algorithm: '1.2.840.10045.4.3.2' } } },
    ]);
  });

  test('exchanges mail under certificates that are themselves signed with RSA-PSS', async () => {
    const [us, them] = [ours, theirs].map(({ privateKey: key }) =>
      String(
        openssl('req -x509 -key key -subj /CN=Example -sigopt rsa_padding_mode:pss', Buffer.of(), { key }),
      ),
    );
    const keys = { ...files, us, them };
    const directory = here({ certificate: them }, { ...ours, certificate: us });
    expect(checkCertificate(them, 'standard')).toBeUndefined();
    const sealed = cms('-encrypt -aes256 us', entity, keys);
    const bytes = cms(`-sign -signer them -inkey key -from ${partner.address} ${PSS}`, sealed, keys);
    expect(await receive(bytes, directory, new Date())).toEqual(arrived);
    const sent = valueOf(await wrapForPartner(mail, directory, packet, new Date())).bytes;
    const opened = cms('-decrypt -recip them -inkey key', cms('-verify -CAfile us', sent, keys), keys);
    expect(String(opened)).toContain(packet.bytes.toString('base64').slice(0, 60));
  });

  test('is set aside in any other form', async () => {
    expect(await reasonFor(signed(entity))).toBe('not-encrypted');
    expect(await reasonFor(encrypted('-aes256', signed(entity)))).toBe('signature-not-outside');
    expect(await reasonFor(signed(encrypted('-des3')))).toBe('algorithm');
  });
});

test('a request and its reply travel through the mail servers', async () => {
  const [smtp, mailbox] = [
    await forThisTest(startSmtp({ secure: true })),
    await forThisTest(startMailbox('imap')),
  ];
  const vault = sealedFolder(scratchFolder(), randomBytes(32));
  await writeConfiguration(vault, configured({ smtp: at(smtp), mailbox: at(mailbox) }));
  const transport = (await openTransport('production', vault, () => NO_UPDATES))!;
  expect((await transport.send(packet, noCommit)).kind).toBe('refused');

  valueOf(await partnersIn(vault).change(() => ok(here())));
  expect(await transport.send(packet, noCommit)).toEqual({ kind: 'sent' });
  expect(smtp.received).toHaveLength(1);
  expect(await PostalMime.parse(smtp.received[0]!)).toMatchObject({
    subject: 'CA/CPS',
    to: [{ address: partner.address }],
  });
  expect(await receive(smtp.received[0]!, here({ certificate: ours.certificate }, theirs))).toEqual(arrived);
  mailbox.deliver(await reply());
  expect(await collected(transport)).toEqual(arrived);
});

test('neither the folder nor the simulator takes a partner’s packet', async () => {
  const vault = sealedFolder(scratchFolder(), randomBytes(32));
  const folder = { outgoing: scratchFolder(), incoming: scratchFolder() };
  for (const [mode, kind] of [
    ['production', 'folder'],
    ['test', 'simulator'],
    ['training', 'none'],
  ] as const) {
    await writeConfiguration(vault, { ...UNCONFIGURED, settings: { ...DEFAULT_TRANSPORT, kind, folder } });
    const outcome = await (await openTransport(mode, vault, () => NO_UPDATES))!.send(packet, noCommit);
    expect(outcome).toEqual({ kind: 'refused', problem: { code: 'partners.send.needs-mail' } });
  }
  expect(filesIn(folder.outgoing)).toHaveLength(0);
});

test.each([
  ['send.rcmp-address', here({ address: mail.to.toUpperCase() }), now],
  ['send.no-key', here({}, { certificate: '', privateKey: '' }), now],
  ['send.short-key', here({}, short), now],
  ['send.own-expired', here(), nextWeek],
  ['send.expired', here({ certificate: rsaIdentity('Lapsed', 1024, -1).certificate }), now],
  ['faults.needs-certificate', here({ certificate: '', allowsPlainMail: true }), now],
  ['faults.needs-certificate', here({ certificate: '', profile: 'interpol' }), now],
])('nothing is sent: %s', async (key, directory, when) => {
  expect(errorOf(await wrapForPartner(mail, directory, packet, when)).code).toBe(`partners.${key}`);
});

test('plain mail serves an Interpol partner where it was chosen, and proves nothing', async () => {
  const plain = { profile: 'interpol', certificate: '', allowsPlainMail: true } as const;
  const { bytes } = valueOf(await wrapForPartner(mail, here(plain), packet, now));
  expect(await receive(bytes, here({ ...plain, address: mail.from }))).toEqual([
    { kind: 'packet', bytes: packet.bytes, plainPartnerId: partner.id },
  ]);
});

test('mail that fails a check is set aside with its reason', async () => {
  const good = await reply();
  const altered = Buffer.from(good.toString().replace('smime.p7m', 'smime.p7x'));
  const old = await reply({ suite: 'decision' });
  expect(await reasonFor(altered)).toBe('bad-signature');
  expect(await reasonFor(await reply({ signer: { ...theirs, privateKey: ours.privateKey } }))).toBe(
    'bad-signature',
  );
  expect(await reasonFor(await reply({ signer: ours }))).toBe('unknown-signer');
  expect(await reasonFor(await reply({ signer: ours, from: 'who@else.test' }))).toBe('unknown-signer');
  expect(await reasonFor(await reply({ to: theirs.certificate }))).toBe('not-for-us');
  expect(await reasonFor(good, here(), nextWeek)).toBe('expired');
  expect(await reasonFor(good.subarray(0, -200))).toBe('damaged');
  expect(await reasonFor(old)).toBe('sha-1');
  expect(await receive(old, here({ suite: 'decision' }))).toEqual(arrived);
});

test('unsigned mail is set aside if its sender or its 1.008 is a partner’s', async () => {
  const bytes = writeTransaction(createTransaction([{ number: 8, value: [['DE/EXAMPLE']] }], []));
  expect(await reasonFor((await wrap({ ...mail, from: 'AFIS@partner.test' }, packet)).bytes)).toBe(
    'unsigned',
  );
  expect(await reasonFor((await wrap({ ...mail, from: mail.to }, { ...packet, bytes })).bytes)).toBe(
    'unsigned',
  );
});

test('the RCMP’s mail is read as ever, even when the partners cannot be', async () => {
  const { bytes } = await wrap({ ...mail, from: mail.to }, packet);
  for (const directory of [ok(here()), fail('station.damaged')])
    expect(await sortMessage(bytes, mail, directory, now)).toEqual([{ kind: 'packet', bytes: packet.bytes }]);
});

test('no damaged message yields a different packet', async () => {
  const good = await reply();
  await fc.assert(
    fc.asyncProperty(fc.nat(good.length - 1), fc.nat(255), async (place, byte) => {
      const items = await receive(Buffer.from(good).fill(byte, place, place + 1));
      expect(items).toHaveLength(1);
      expect([[], arrived]).toContainEqual(items.filter(({ kind }) => kind === 'packet'));
    }),
  );
});
