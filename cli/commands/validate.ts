import type { Command } from 'commander';
import { readTransaction } from '../../core/nist/read.ts';
import { transactionTypeOf } from '../../core/nist/transaction.ts';
import { detectProfile, profilesWith } from '../../core/profiles/index.ts';
import { fail, ok, problem } from '../../core/result.ts';
import { isError, type Finding } from '../../core/rules/finding.ts';
import type { Profile, Editions } from '../../core/rules/profile.ts';
import { explainFinding, withTag } from '../../core/rules/wording.ts';
import { PROFILE_IDS } from '../../library/validation.ts';
import { REFUSED, type Terminal } from '../../services/command/terminal.ts';
import { oneOf } from '../../services/command/usage.ts';
import { checkPacket } from '../../services/imaging/check-packet.ts';
import { forEachFile, type Outcome } from '../batch.ts';
import { dataFolderOption, type WithDataFolder } from '../data-folder.ts';
import { readInput } from '../input.ts';
import { describePurge, purgeIn, type Purge } from '../purge.ts';
import { withTables } from '../tables.ts';
import { withWildcards } from '../wildcards.ts';

interface Options extends WithDataFolder {
  readonly profile?: string;
  readonly json?: boolean;
}

interface Report {
  readonly profile: Profile;
  readonly type: string | undefined;
  readonly purge: Purge | undefined;
  readonly findings: readonly Finding[];
}

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<FILE...>', terminal.text('cli.options.packets'), withWildcards)
    .option(
      `--profile <${PROFILE_IDS.join('|')}>`,
      terminal.text('cli.validate.profile'),
      oneOf('--profile', PROFILE_IDS),
    )
    .option('--json', terminal.text('cli.options.json'))
    .addOption(dataFolderOption(terminal.text('cli.options.tables')))
    .action((files: string[], { profile, json, ...folder }: Options) =>
      withTables(folder, terminal, (editions) =>
        forEachFile(files, terminal, {
          json,
          work: (file) => validateFile(file, profile, editions),
          show: (file, report) => (json ? showJson : showText)(file, report, terminal),
          failedLine: ({ code, message }) => ({
            profile: profile ?? null,
            type: null,
            valid: false,
            findings: [{ severity: 'error', code, tag: '', message }],
          }),
        }),
      ),
    );
}

async function validateFile(
  file: string,
  chosenId: string | undefined,
  editions: Editions,
): Promise<Outcome<Report>> {
  const input = await readInput(file);
  const read = input.ok ? readTransaction(input.value) : input;
  if (!read.ok) return read;
  const transaction = read.value;
  const profile =
    profilesWith(editions).find(({ id }) => id === chosenId) ?? detectProfile(transaction, editions);
  if (!profile) return fail('cli.validate.no-profile', { choices: PROFILE_IDS.join(', ') });
  const findings = await checkPacket(transaction, profile, new Date());
  return ok({ profile, type: transactionTypeOf(transaction), purge: purgeIn(transaction), findings });
}

function showJson(file: string, { profile, type, purge, findings }: Report, terminal: Terminal): void {
  const valid = !findings.some(isError);
  if (!valid) terminal.endWith(REFUSED);
  terminal.printJson({
    file,
    profile: profile.id,
    type: type ?? null,
    scope: purge?.scope,
    valid,
    findings: findings.map((finding) => {
      const { severity, code, tag, mnemonic, occurrence, item, position, finger } = finding;
      const message = explainFinding(finding, profile, terminal);
      return { severity, code, tag, message, mnemonic, occurrence, item, position, finger };
    }),
  });
}

function showText(file: string, { profile, type = '', purge, findings }: Report, terminal: Terminal): void {
  for (const finding of findings) {
    const message = withTag(finding.tag, explainFinding(finding, profile, terminal));
    terminal.print(terminal.text(`cli.line.${finding.severity}`, { subject: file, message }));
  }
  if (purge) terminal.print(describePurge(file, purge, terminal));
  const errors = findings.filter(isError);
  const against = { type, profile: terminal.text(profile.label) };
  if (errors.length === 0) return terminal.print(terminal.text('cli.validate.valid', { file, ...against }));
  const tags = [...new Set(errors.map(({ tag }) => tag))].join(', ');
  terminal.fail(file, problem('cli.validate.invalid', { ...against, count: errors.length, tags }));
}
