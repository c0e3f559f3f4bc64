import { z } from 'zod';
import { FINGERS } from '../../core/fingers/positions.ts';
import type { Template } from '../../core/imaging/matching/match.ts';
import { problem } from '../../core/result.ts';
import { EMPTY_LEDGER, ledgerSchema } from '../../core/rtid/ledger.ts';
import type { Print } from '../../core/rtid/verdict.ts';
import { requireAddon } from '../../native/addon.ts';
import { isTemplate } from '../../native/template.ts';
import { namesIn } from '../disk/files.ts';
import { jsonFormat } from '../disk/formats.ts';
import { rm } from '../disk/held-files.ts';
import type { SealedFolder } from '../disk/sealed-folder.ts';
import { orFail, SimulatorFailure } from './failure.ts';

/** A vault, the command's plain folder, or the server's database. */
export interface StateFolder extends Pick<SealedFolder, 'turns' | 'pathOf' | 'read' | 'write'> {
  /** Removes a folder's other files, where they are not on a disk. */
  readonly keepOnly?: (folder: string, names: readonly string[]) => Promise<void>;
}

const STATE = 'rtid/state';
const PRINTS = 'rtid/prints';
const VERSION = 1;

/** One document, so that a decision and its replies are kept together or not at all. */
const stateSchema = z.object({
  ledger: ledgerSchema,
  /** Replies not yet collected, oldest first, in base 64. */
  waiting: z.array(z.string()),
  isDown: z.boolean(),
});
type State = z.infer<typeof stateSchema>;
export const NEW_STATE: State = { ledger: EMPTY_LEDGER, waiting: [], isDown: false };
const stateFormat = jsonFormat(VERSION, stateSchema);

export const toBase64 = (view: ArrayBufferView): string =>
  Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString('base64');
export const fromBase64 = (text: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(Buffer.from(text, 'base64'));

/** As 0.1.0 stored it. Its landmarks and flow are all that a template is made from. */
const unpackedTemplate = z
  .object({
    features: z.array(z.object({ x: z.number(), y: z.number(), angle: z.number() })),
    flow: z.object({
      columns: z.int(),
      rows: z.int(),
      steps: z.string().transform((text) => new Int8Array(fromBase64(text).buffer)),
    }),
  })
  .transform(({ features, flow }) => {
    const addon = requireAddon();
    try {
      return addon.packTemplate(features, flow);
    } catch {
      return undefined;
    }
  });
const template = z
  .union([z.string().transform(fromBase64), unpackedTemplate])
  .pipe(z.custom<Template>(isTemplate));
const printsFormat = jsonFormat(
  VERSION,
  z.object({ prints: z.array(z.object({ finger: z.literal(FINGERS), isPoor: z.boolean(), template })) }),
);

export function inTurn<T>(folder: StateFolder, work: () => Promise<T>): Promise<T> {
  return folder.turns.take(STATE, work);
}

export async function readState(folder: StateFolder): Promise<State> {
  const stored = await folder.read(STATE);
  return stored ? orFail(stateFormat.read(orFail(stored), folder.pathOf(STATE))) : NEW_STATE;
}

export function writeState(folder: StateFolder, state: State): Promise<void> {
  return folder.write(STATE, stateFormat.write(state));
}

export function changeState(folder: StateFolder, change: (state: State) => State): Promise<void> {
  return inTurn(folder, async () => writeState(folder, change(await readState(folder))));
}

export async function readPrints(folder: StateFolder, dcn: string): Promise<Print[]> {
  const path = folder.pathOf(`${PRINTS}/${dcn}`);
  const stored = await folder.read(`${PRINTS}/${dcn}`);
  if (!stored) throw new SimulatorFailure(problem('station.not-found', { path }));
  return orFail(printsFormat.read(orFail(stored), path)).prints;
}

export function writePrints(folder: StateFolder, dcn: string, prints: readonly Print[]): Promise<void> {
  const json = JSON.stringify({
    version: VERSION,
    prints: prints.map((print) => ({ ...print, template: toBase64(print.template) })),
  });
  return folder.write(`${PRINTS}/${dcn}`, json);
}

/** Removes the prints of purged enrolments, and of any that was cut short. */
export async function dropUnfiledPrints(folder: StateFolder, { ledger }: State): Promise<void> {
  const filed = new Set(ledger.files.flatMap(({ enrolments }) => enrolments.map(({ dcn }) => dcn)));
  if (folder.keepOnly) return folder.keepOnly(PRINTS, [...filed]);
  const unfiled = (await namesIn(folder.pathOf(PRINTS))).filter((name) => !filed.has(name));
  await Promise.all(unfiled.map((name) => rm(folder.pathOf(`${PRINTS}/${name}`), { force: true })));
}
