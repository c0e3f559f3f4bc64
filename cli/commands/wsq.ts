import { Option, type Command } from 'commander';
import { DEFAULT_RATIO } from '../../core/imaging/limits.ts';
import { ok, problem, type Result } from '../../core/result.ts';
import { decodeWsq } from '../../native/wsq.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { numberIn, oneOf } from '../../services/command/usage.ts';
import { writePgm, writePng } from '../../services/imaging/formats/write-image.ts';
import { convertFiles, withDestination, type Converted, type Destination } from '../convert.ts';
import { withWildcards } from '../wildcards.ts';

/** What the codec accepts. */
const BITRATES = { min: 0.01, max: 8 };
const RATIOS = { min: 1, max: 1000 };

const FORMATS = ['png', 'pgm'] as const;
type Format = (typeof FORMATS)[number];

/** Names that promise a format that `decode` does not write. */
const OTHER_FORMAT = /\.(bmp|gif|jp2|jpe?g|raw|tiff?|wsq)$/i;

export function define(command: Command, terminal: Terminal): void {
  defineEncode(command.command('encode').description(terminal.text('cli.wsq.encode')), terminal);
  defineDecode(command.command('decode').description(terminal.text('cli.wsq.decode')), terminal);
}

function defineEncode(command: Command, terminal: Terminal): void {
  const bitrateOption = new Option('--bitrate <R>', terminal.text('cli.wsq.bitrate'));
  withDestination(command, terminal)
    .argument('<IMAGE...>', terminal.text('cli.wsq.images'), withWildcards)
    .addOption(bitrateOption.argParser(numberIn('--bitrate', BITRATES)).conflicts('ratio'))
    .option('--ratio <N>', terminal.text('cli.wsq.ratio'), numberIn('--ratio', RATIOS))
    .action(async (files: string[], options: Destination & { bitrate?: number; ratio?: number }) => {
      const { compressImage } = await import('../compress-image.ts');
      const { bitrate, ratio = DEFAULT_RATIO } = options;
      const target = bitrate === undefined ? { ratio } : { bitrate };
      await convertFiles(files, options, terminal, {
        extension: 'wsq',
        convert: (input) => compressImage(input, target),
      });
    });
}

function defineDecode(command: Command, terminal: Terminal): void {
  withDestination(command, terminal)
    .argument('<FILE...>', terminal.text('cli.wsq.files'), withWildcards)
    .option('--format <png|pgm>', terminal.text('cli.wsq.format'), oneOf('--format', FORMATS))
    .action((files: string[], options: Destination & { format?: Format }) => {
      const format = options.format ?? (/\.pgm$/i.test(options.output ?? '') ? 'pgm' : 'png');
      if (OTHER_FORMAT.test(options.output ?? ''))
        terminal.tell(
          'warning',
          options.output!,
          problem('cli.wsq.misnamed', { format: format.toUpperCase() }),
        );
      return convertFiles(files, options, terminal, {
        extension: format,
        convert: (input) => expand(input, format),
      });
    });
}

async function expand(wsq: Uint8Array, format: Format): Promise<Result<Converted>> {
  const decoded = await decodeWsq(wsq);
  if (!decoded.ok) return decoded;
  const image = decoded.value;
  return ok({ bytes: format === 'pgm' ? writePgm(image) : writePng(image, image.ppi), notices: [] });
}
