import type { i18n } from 'i18next';
import type { RtidServices } from '../../core/rtid/services.ts';
import type { Editions } from '../../core/rules/profile.ts';
import { createTranslator } from '../../locales/index.ts';
import type { ImagingService } from '../imaging/service.ts';
import { orFail } from './failure.ts';
import { readPrints, writePrints, type StateFolder } from './store.ts';

/** A submission is not to blame for these. */
const FAULTS_OF_MACHINE = ['wsq.addon-missing', 'wsq.addon-unloadable', 'wsq.out-of-memory'];

const isFaultOfImage = (code: string): boolean =>
  code.startsWith('wsq.') && !FAULTS_OF_MACHINE.includes(code);

export function servicesOf(folder: StateFolder, imaging: ImagingService, editions: Editions): RtidServices {
  let translator: i18n | undefined;
  return {
    now: new Date(),
    editions,
    word({ code, params }, language) {
      translator ??= createTranslator(language);
      return translator.t(code, { ...params, lng: language });
    },
    async takeTemplates({ wsq, boxes }) {
      const taken = await imaging.takeTemplates({ wsq, boxes });
      return !taken.ok && isFaultOfImage(taken.error.code) ? undefined : orFail(taken);
    },
    keepPrints: (dcn, prints) => writePrints(folder, dcn, prints),
    compare: async (probe, dcn) =>
      orFail(await imaging.compareHands({ probe, known: await readPrints(folder, dcn) })),
  };
}
