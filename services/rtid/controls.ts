import { localDate } from '../../core/dates.ts';
import type { FingerBox } from '../../core/fingers/box.ts';
import type { FingerTemplate } from '../../core/imaging/checks/lookalikes.ts';
import { formatDcn, MAX_DCN_SEQUENCE } from '../../core/profiles/rcmp/control-numbers.ts';
import { type2Rules } from '../../core/profiles/rcmp/profile.ts';
import type { ForcedReply } from '../../core/rtid/forced.ts';
import { detailsOf, fileEnrolment } from '../../core/rtid/ledger.ts';
import { isIllegible } from '../../core/rtid/prints.ts';
import { normaliseFields } from '../../core/rules/normalise-fields.ts';
import type { FieldValues } from '../../core/rules/profile.ts';
import { inProcessImaging, type ImagingService } from '../imaging/service.ts';
import { orFail } from './failure.ts';
import {
  changeState,
  dropUnfiledPrints,
  inTurn,
  NEW_STATE,
  readState,
  writePrints,
  writeState,
  type StateFolder,
} from './store.ts';

/** Seeded files come from an agency of their own, so that their DCNs are never a station's. */
const SEEDING_AGENCY = '0600000';

/** An invented person: details as they would be typed, and any prints. */
interface Seed {
  readonly fields: FieldValues;
  readonly flats: readonly { readonly wsq: Uint8Array; readonly boxes: readonly FingerBox[] }[];
}

/** For a trainer and for exercises. A call rejects if the simulator's files cannot be read or written. */
export interface RtidControls {
  forceNext(reply: ForcedReply | undefined): Promise<void>;
  setOutage(isDown: boolean): Promise<void>;
  read(): Promise<{ forced?: ForcedReply; isDown: boolean }>;
  /** Opens a new file, without a search and without replies. */
  seedFile(seed: Seed): Promise<{ fileNumber: string; dcn: string }>;
  /** Forgets everything, even a state that is damaged. */
  reset(): Promise<void>;
}

export function rtidControls(vault: StateFolder, imaging: ImagingService = inProcessImaging): RtidControls {
  return {
    forceNext: (forced) => changeState(vault, (state) => ({ ...state, ledger: { ...state.ledger, forced } })),
    setOutage: (isDown) => changeState(vault, (state) => ({ ...state, isDown })),
    async read() {
      const { ledger, isDown } = await readState(vault);
      return { ...(ledger.forced && { forced: ledger.forced }), isDown };
    },
    async seedFile({ fields, flats }) {
      const templates: FingerTemplate[] = [];
      for (const flat of flats) templates.push(...orFail(await imaging.takeTemplates(flat)));
      return inTurn(vault, () => openFile(vault, fields, templates));
    },
    reset: () =>
      inTurn(vault, async () => {
        await writeState(vault, NEW_STATE);
        await dropUnfiledPrints(vault, NEW_STATE);
      }),
  };
}

async function openFile(
  vault: StateFolder,
  fields: FieldValues,
  templates: readonly FingerTemplate[],
): ReturnType<RtidControls['seedFile']> {
  const state = await readState(vault);
  const now = new Date();
  const dcn = formatDcn(SEEDING_AGENCY, now, (state.ledger.filesOpened % MAX_DCN_SEQUENCE) + 1);
  const details = detailsOf(normaliseFields(type2Rules('IMM'), fields).values);
  const { ledger, file } = fileEnrolment(state.ledger, { dcn, details }, localDate(now));
  await writePrints(
    vault,
    dcn,
    templates.map((each) => ({ ...each, isPoor: isIllegible(each) })),
  );
  await writeState(vault, { ...state, ledger });
  return { fileNumber: file.number, dcn };
}
