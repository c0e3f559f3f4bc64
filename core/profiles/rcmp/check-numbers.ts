import { dayOfYear } from '../../dates.ts';
import type { CheckContext } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { DCN_FLAGS, dcnParts, endsInCheckDigit, numericAgency } from './control-numbers.ts';
import { TEMPORARY_RESIDENT_FILE } from './tables.ts';

const LAST_DCN_YEAR = 2099;
const IMMIGRATION_FILE_DIGITS = 12;

/** ICD 2.2.2 and 2.2.3. */
export function checkTcn({ header }: CheckContext): Finding[] {
  const tcn = header.text('TCN');
  const agency = numericAgency(header.text('OAI') ?? '');
  if (!tcn) return [];
  if (agency && !tcn.startsWith(agency)) return [errorAt(header.at('TCN'), 'rcmp.tcn-agency', { agency })];
  return tcn.endsWith('000000') ? [errorAt(header.at('TCN'), 'rcmp.tcn-sequence')] : [];
}

/** ICD 2.2.2 and 4.2, 2.800. The date may be long past: a resubmission keeps its DCN. */
export function checkDcn({ header, records }: CheckContext): Finding[] {
  const agency = numericAgency(header.text('OAI') ?? '');
  return records(2).flatMap((record) => {
    const dcn = record.text('DCN');
    if (!dcn) return [];
    const place = record.at('DCN');
    // One wrong digit would otherwise be reported twice.
    if (!endsInCheckDigit(dcn)) return [errorAt(place, 'rcmp.dcn-check-digit')];

    const { year, day, flags, agency: issuer } = dcnParts(dcn);
    const findings: Finding[] = [];
    if (year > LAST_DCN_YEAR || day < 1 || day > dayOfYear({ year, month: 12, day: 31 })) {
      findings.push(errorAt(place, 'rcmp.dcn-date'));
    }
    if (agency && issuer !== agency) findings.push(errorAt(place, 'rcmp.dcn-agency', { agency }));
    if (flags !== DCN_FLAGS) findings.push(errorAt(place, 'rcmp.dcn-flags'));
    return findings;
  });
}

/** Only RTID knows what is on file, so a number that looks mistyped draws a warning. */
export function checkReferences({ records }: CheckContext): Finding[] {
  return records(2).flatMap((record) => {
    const findings: Finding[] = [];
    const dcr = record.text('DCR');
    if (dcr && !endsInCheckDigit(dcr)) findings.push(warningAt(record.at('DCR'), 'rcmp.dcn-check-digit'));

    const [fileType, fileNumber] = record.rows('AFN')[0] ?? [];
    if (fileType === TEMPORARY_RESIDENT_FILE && fileNumber && fileNumber.length !== IMMIGRATION_FILE_DIGITS) {
      const place = record.at('AFN', { occurrence: 0, item: 1 });
      findings.push(warningAt(place, 'rcmp.short-file-number', { digits: IMMIGRATION_FILE_DIGITS }));
    }
    return findings;
  });
}
