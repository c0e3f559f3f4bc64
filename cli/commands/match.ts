import type { Command } from 'commander';
import { isMatch, minutiaeIn, type Template } from '../../core/imaging/matching/match.ts';
import { ok, problem, type Problem } from '../../core/result.ts';
import { refusalOfFingerSize } from '../../library/limits.ts';
import { withAddon } from '../../native/addon.ts';
import { similarity, templateOf } from '../../native/template.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { UsageError } from '../../services/command/usage.ts';
import { forEachFile, type Outcome } from '../batch.ts';
import { readImageInput } from '../image-input.ts';
import { withWildcards } from '../wildcards.ts';

interface Print {
  readonly file: string;
  readonly template: Template;
}

/** With fewer minutiae than this, even the same finger seldom reaches a match. */
const FEW_MINUTIAE = 6;

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<IMAGE...>', terminal.text('cli.match.images'), withWildcards)
    .option('--json', terminal.text('cli.match.json'))
    .action(async (files: string[], { json }: { json?: boolean }) => {
      if (files.length < 2) throw new UsageError('needs-two-images');
      const prints: Print[] = [];
      await forEachFile(files, terminal, {
        json,
        work: readTemplate,
        show(file, { template, notices }) {
          for (const notice of notices) terminal.tell('note', file, notice);
          if (minutiaeIn(template) < FEW_MINUTIAE)
            terminal.tell('warning', file, problem('cli.match.few-minutiae'));
          prints.push({ file, template });
        },
      });
      for (const [index, a] of prints.entries()) {
        for (const b of prints.slice(index + 1)) compare(a, b, terminal, json);
      }
    });
}

function compare(a: Print, b: Print, terminal: Terminal, json?: boolean): void {
  const score = similarity(a.template, b.template);
  const pair = { a: a.file, b: b.file, score };
  if (json) terminal.printJson({ ...pair, match: isMatch(score) });
  else terminal.print(terminal.text(isMatch(score) ? 'cli.match.same' : 'cli.match.different', pair));
}

async function readTemplate(file: string): Promise<Outcome<{ template: Template; notices: Problem[] }>> {
  const standard = await readImageInput(file);
  if (!standard.ok) return standard;
  const { image, notices } = standard.value;
  return (
    refusalOfFingerSize(image) ??
    withAddon(() => Promise.resolve(ok({ template: templateOf(image), notices })))
  );
}
