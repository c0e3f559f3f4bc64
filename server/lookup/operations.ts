import { auditDetailsOf, soughtSchema, type Found } from '../../core/cases/dialogue/look-up.ts';
import { fail, ok } from '../../core/result.ts';
import { modeSchema } from '../../services/central/protocol/common.ts';
import { operation } from '../http/operation.ts';
import { find } from './find.ts';

export const LOOKUP_OPERATIONS = {
  lookUp: operation({
    right: 'view-applicants',
    request: soughtSchema.extend({ mode: modeSchema }),
    audit: (request, found?: Found) => ({ ...auditDetailsOf(request, found), mode: request.mode }),
    handle: async (store, request, { agency }) =>
      agency ? ok(await find(store, agency, request.mode, request)) : fail('lookup-console.no-agency'),
  }),
};
