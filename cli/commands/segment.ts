import type { Command } from 'commander';
import { FINGERS, FLAT_POSITIONS, IMPRESSION_SOURCES, type Finger } from '../../core/fingers/positions.ts';
import { checkFlat } from '../../core/imaging/checks/check-flat.ts';
import type { Segmentation, SegmentOptions } from '../../core/imaging/segmentation/segment.ts';
import { ok } from '../../core/result.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { oneOf } from '../../services/command/usage.ts';
import { toInputPixels } from '../../services/imaging/standardise.ts';
import { forEachFile, type Outcome } from '../batch.ts';
import { readImageInput } from '../image-input.ts';
import { withWildcards } from '../wildcards.ts';

type Options = Pick<SegmentOptions, 'position'> & Partial<SegmentOptions> & { json?: boolean };

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<IMAGE...>', terminal.text('cli.segment.images'), withWildcards)
    .requiredOption(
      '--position <13|14|15>',
      terminal.text('cli.segment.position'),
      oneOf('--position', FLAT_POSITIONS),
    )
    .option(
      '--source <livescan|card>',
      terminal.text('cli.segment.source'),
      oneOf('--source', IMPRESSION_SOURCES),
    )
    .option('--missing <N,N>', terminal.text('cli.segment.missing'), parseFingers)
    .option('--json', terminal.text('cli.options.json'))
    .action((files: string[], { position, source = 'livescan', missing = [], json }: Options) =>
      forEachFile(files, terminal, {
        json,
        work: (file) => segmentFile(file, { position, source, missing }),
        show: (file, segmentation) => (json ? showJson : showText)(file, segmentation, terminal),
      }),
    );
}

/** The option may be repeated. PowerShell hands over `3,4` as `3 4`. */
function parseFingers(list: string, earlier: Finger[] = []): Finger[] {
  const words = list.split(/[\s,]+/).filter((word) => word !== '');
  return [...earlier, ...words.map(oneOf('--missing', FINGERS))];
}

async function segmentFile(file: string, options: SegmentOptions): Promise<Outcome<Segmentation>> {
  const standard = await readImageInput(file);
  if (!standard.ok) return standard;
  const { image, scale, notices } = standard.value;
  const { fingers, warnings, doubts } = checkFlat(image, options);
  return ok({
    fingers: fingers.map((box) => toInputPixels(box, scale)),
    warnings: [...notices, ...doubts, ...warnings],
  });
}

function showJson(file: string, { fingers, warnings }: Segmentation, terminal: Terminal): void {
  terminal.printJson({
    file,
    fingers: fingers.map(({ finger, left, right, top, bottom }) => ({ finger, left, right, top, bottom })),
    warnings: warnings.map((warning) => terminal.explain(warning)),
  });
}

function showText(file: string, { fingers, warnings }: Segmentation, terminal: Terminal): void {
  for (const box of fingers) terminal.print(terminal.text('cli.segment.box', { file, ...box }));
  for (const warning of warnings) terminal.tell('warning', file, warning);
}
