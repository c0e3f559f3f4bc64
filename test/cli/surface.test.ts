// Scripts depend on these names. Add to them freely, but never rename or remove one.

import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { expect, test } from 'vitest';
import { EFCD } from '../../cli/program.ts';
import { programWith } from '../../services/command/program.ts';
import { openTerminal } from '../../services/command/terminal.ts';

const program = await programWith(EFCD, openTerminal('fr'), () => true);
const everyCommand = (command: Command): Command[] => [command, ...command.commands.flatMap(everyCommand)];
const nameOf = ({ parent }: Command, own: string) => (parent?.parent ? `${parent.name()} ${own}` : own);

const surface = everyCommand(program).map((command) => ({
  name: nameOf(command, command.name()),
  terms: [
    ...command.registeredArguments.map((each) => each.name() + (each.variadic ? '...' : '')),
    ...command.options.map(
      ({ short, long, mandatory }) => `${short ? `${short}|` : ''}${long}${mandatory ? '!' : ''}`,
    ),
  ],
}));

test('the commands, their arguments and their flags (! if required) are the released ones', () => {
  expect(Object.fromEntries(surface.map(({ name, terms }) => [name, terms.join(' ')]))).toEqual({
    efcd: '--lang -V|--version',
    serve: '--port --data-dir --no-open',
    build: 'REQUEST -o|--output! --json --data-dir --strict',
    validate: 'FILE... --profile --json --data-dir',
    'error-reply': 'FILE -o|--output! --json --data-dir --agency',
    inspect: 'FILE... --json --data-dir',
    unpack: 'FILE DIR',
    pack: 'DIR -o|--output!',
    wsq: '',
    'wsq encode': 'IMAGE... -o|--output --out-dir --bitrate --ratio',
    'wsq decode': 'FILE... -o|--output --out-dir --format',
    segment: 'IMAGE... --position! --source --missing --json',
    quality: 'IMAGE... --json',
    match: 'IMAGE... --json',
    join: 'CODE --json --data-dir',
    send: 'FILE... --mode --json --data-dir',
    receive: '--out-dir! --wait --mode --json --data-dir',
    rtid: 'FILE... --state! --out-dir! --data-dir',
    move: '',
    doctor: '--json --data-dir',
  });
});

test('the manual shows each command with exactly its flags', () => {
  const manual = readFileSync(new URL('../../docs/integrators/command.md', import.meta.url), 'utf8');
  const table = manual.slice(manual.indexOf('| Command'), manual.indexOf('## What all commands share'));
  const flagsIn = (text = '') =>
    text
      .replace('|--output', '')
      .match(/(?<![\w-])--?[a-z][a-z-]*/g)
      ?.sort();
  for (const { name, terms } of surface.filter((each) => !['efcd', 'wsq'].includes(each.name))) {
    const synopsis = new RegExp(`\`${name}( [^\`]+)?\``).exec(table)![1];
    expect({ name, flags: flagsIn(synopsis) }).toEqual({ name, flags: flagsIn(terms.join(' ')) });
  }
});

test('no help has English in French, or a message that is missing', () => {
  const help = everyCommand(program)
    .map((command) => command.helpInformation())
    .join('\n');
  expect(help).toContain('efcd build [options] <DEMANDE> -o <FICHIER>');
  expect(help).not.toMatch(
    /\b(COMMAND|DIR|FILE|NAME|REQUEST|Usage|command|default|display|the)\b|\b(cli|doctor)\./,
  );
});
