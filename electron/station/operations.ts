import { z } from 'zod';
import { boxSchema, draftSchema, fingerSchema } from '../../core/cases/draft.ts';
import { FINGERS, FLAT_POSITIONS, IMPRESSION_SOURCES } from '../../core/fingers/positions.ts';
import type { AnswerOf, Operation, RequestOf } from '../../core/host.ts';
import type { Result } from '../../core/result.ts';
import { settingsSchema } from '../../core/station/settings.ts';
import type { Context, Shift } from './context.ts';
import { discardDraft, listCases, readCases, saveDraft } from './handlers/cases.ts';
import { importFlat, readImage, scoreBox } from './handlers/images.ts';
import { buildPacket, readPacket } from './handlers/packets.ts';
import { readState, saveSettings, setUp, signIn, signOut } from './handlers/session.ts';

type Answer<T> = Result<T> | Promise<Result<T>>;

/** Only a handler that demands an operator is handed the shift, and with it the keys. */
export type Entry<Request, Value> = { readonly request: z.ZodType<Request> } & (
  | { readonly access: 'anyone'; readonly handle: (context: Context, request: Request) => Answer<Value> }
  | {
      readonly access: 'operator';
      readonly handle: (context: Context, shift: Shift, request: Request) => Answer<Value>;
    }
);

/** Ids become file names, which some file systems compare without regard to case. */
const id = z.uuid().lowercase();
const text = z.string().max(1000);

const nothing = z.undefined();
const credentials = z.object({ username: text, password: text });
const firstRun = z.object({ administrator: credentials.extend({ name: text }), settings: settingsSchema });
const aCase = z.object({ caseId: id });
const anImage = aCase.extend({ imageId: id });
const aFlat = aCase.extend({
  file: z.instanceof(Uint8Array),
  position: z.literal(FLAT_POSITIONS),
  source: z.enum(IMPRESSION_SOURCES),
  missing: z.array(fingerSchema).max(FINGERS.length),
});
const aPacket = aCase.extend({ tcn: z.string().regex(/^\d{13}$/) });

/** For each operation: who may ask, what they may send, and what answers. */
export const OPERATION_TABLE: { readonly [O in Operation]: Entry<RequestOf<O>, AnswerOf<O>> } = {
  readState: { access: 'anyone', request: nothing, handle: readState },
  setUp: { access: 'anyone', request: firstRun, handle: setUp },
  signIn: { access: 'anyone', request: credentials, handle: signIn },
  signOut: { access: 'anyone', request: nothing, handle: signOut },
  saveSettings: { access: 'operator', request: settingsSchema, handle: saveSettings },

  listCases: { access: 'operator', request: nothing, handle: listCases },
  readCases: { access: 'operator', request: z.object({ ids: z.array(id) }), handle: readCases },
  saveDraft: { access: 'operator', request: aCase.extend({ draft: draftSchema }), handle: saveDraft },
  discardDraft: { access: 'operator', request: aCase, handle: discardDraft },

  importFlat: { access: 'operator', request: aFlat, handle: importFlat },
  readImage: { access: 'operator', request: anImage, handle: readImage },
  scoreBox: { access: 'operator', request: anImage.extend({ box: boxSchema }), handle: scoreBox },

  buildPacket: { access: 'operator', request: aCase, handle: buildPacket },
  readPacket: { access: 'operator', request: aPacket, handle: readPacket },
};
