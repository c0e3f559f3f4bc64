import type { Command } from 'commander';
import type { NfiqScore } from '../../core/imaging/nfiq/nfiq.ts';
import { ok, type Problem } from '../../core/result.ts';
import { withAddon } from '../../native/addon.ts';
import { nfiq } from '../../native/nfiq.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { forEachFile, type Outcome } from '../batch.ts';
import { readImageInput } from '../image-input.ts';
import { withWildcards } from '../wildcards.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<IMAGE...>', terminal.text('cli.quality.images'), withWildcards)
    .option('--json', terminal.text('cli.options.json'))
    .action((files: string[], { json }: { json?: boolean }) =>
      forEachFile(files, terminal, {
        json,
        work: scoreFile,
        show(file, { nfiq, notices }) {
          for (const notice of notices) terminal.tell('note', file, notice);
          if (json) terminal.printJson({ file, nfiq });
          else terminal.print(terminal.text('cli.quality.score', { file, nfiq }));
        },
      }),
    );
}

async function scoreFile(file: string): Promise<Outcome<{ nfiq: NfiqScore; notices: Problem[] }>> {
  const standard = await readImageInput(file);
  if (!standard.ok) return standard;
  return withAddon(() =>
    Promise.resolve(ok({ nfiq: nfiq(standard.value.image), notices: standard.value.notices })),
  );
}
