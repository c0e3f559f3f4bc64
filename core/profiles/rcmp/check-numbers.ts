import { isAfter } from '../../rules/check-dates.ts';
import type { CheckContext, CheckedRecord } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { DCN_FLAGS, dcnDate, dcnParts, endsInCheckDigit, numericAgency } from './control-numbers.ts';
import { TEMPORARY_RESIDENT_FILE } from './tables.ts';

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

    const { flags, agency: issuer } = dcnParts(dcn);
    const findings: Finding[] = [];
    const issued = dcnDate(dcn);
    if (!issued) findings.push(errorAt(place, 'rcmp.dcn-date'));
    if (isAfter(issued, header.date('DAT'))) findings.push(errorAt(place, 'rcmp.dcn-after-submission'));
    if (agency && issuer !== agency) findings.push(errorAt(place, 'rcmp.dcn-agency', { agency }));
    if (flags !== DCN_FLAGS) findings.push(errorAt(place, 'rcmp.dcn-flags'));
    return findings;
  });
}

function doubtAboutDcr(dcr: string, header: CheckedRecord): string | undefined {
  if (!endsInCheckDigit(dcr)) return 'rcmp.dcn-check-digit';
  const issued = dcnDate(dcr);
  if (!issued) return 'rcmp.dcn-date';
  if (isAfter(issued, header.date('DAT'))) return 'rcmp.dcn-after-submission';
  const agency = numericAgency(header.text('OAI') ?? '');
  return agency && dcnParts(dcr).agency !== agency ? 'rcmp.dcr-of-another-agency' : undefined;
}

/** Only RTID knows what is on file, so a number that looks mistyped draws a warning. */
export function checkReferences({ header, records }: CheckContext): Finding[] {
  return records(2).flatMap((record) => {
    const dcr = record.text('DCR');
    const doubt = dcr && doubtAboutDcr(dcr, header);
    const findings = doubt ? [warningAt(record.at('DCR'), doubt)] : [];

    const [fileType, fileNumber] = record.rows('AFN')[0] ?? [];
    if (fileType === TEMPORARY_RESIDENT_FILE && fileNumber && fileNumber.length !== IMMIGRATION_FILE_DIGITS) {
      const place = record.at('AFN', { occurrence: 0, item: 1 });
      findings.push(warningAt(place, 'rcmp.short-file-number', { digits: IMMIGRATION_FILE_DIGITS }));
    }
    return findings;
  });
}

/** One submission gave a reply both its TCR and its DCN (ICD 2.2.4 and 2.2.5). */
export function checkReplyNumbers({ header, records }: CheckContext): Finding[] {
  const tcr = header.text('TCR');
  return records(2).flatMap((record) => {
    const dcn = record.text('DCN');
    const isMismatched = tcr && dcn && !tcr.startsWith(dcnParts(dcn).agency);
    return isMismatched ? [warningAt(record.at('DCN'), 'rcmp.numbers-of-two-agencies')] : [];
  });
}
