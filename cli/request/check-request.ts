// What a request leaves unsaid, which the packet that it makes can no longer show.

import { traitsOf } from '../../core/case-types.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import { DATE_ASSUMED } from '../../core/rules/assembly.ts';
import { errorAt, type Finding, placeOf, warningAt } from '../../core/rules/finding.ts';
import { isGiven } from './job.ts';
import type { Request } from './read-request.ts';

export function checkRequest(request: Request): Finding[] {
  return [...checkScope(request), ...checkCardDate(request)];
}

/** A DCR that a script left blank would otherwise turn the purge of one submission into that of a file. */
function checkScope({ type, scope, fields }: Request): Finding[] {
  if (traitsOf(type).fileChange !== 'purge')
    return scope ? [errorAt({ tag: '' }, 'cli.purge.not-a-purge')] : [];
  const place = placeOf(FIELDS.DCR);
  if (isGiven(fields.DCR)) return scope === 'file' ? [errorAt(place, 'cli.purge.has-dcr')] : [];
  if (scope === 'submission') return [errorAt(place, 'cli.purge.needs-dcr')];
  return scope ? [] : [warningAt(place, 'cli.purge.unstated')];
}

function checkCardDate({ type, fields, images }: Request): Finding[] {
  const hasCard = images.some(({ source }) => source === 'card');
  const isAssumed = traitsOf(type).enrols && hasCard && !isGiven(fields.DPR);
  return isAssumed ? [warningAt(placeOf(FIELDS.DPR), DATE_ASSUMED)] : [];
}
