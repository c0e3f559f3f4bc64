// Articles 12(2) and 14(1): prints must be good enough for an automated comparison. The Decision gives no measure.

import { WORST_NFIQ } from '../../imaging/limits.ts';
import { recordsOf, type Transaction } from '../../nist/transaction.ts';
import { warningAt, type Finding } from '../../rules/finding.ts';
import { SCORED_RECORD } from '../searches.ts';

export const POOR_PRINT = 'pruem.poor-print';

export function checkQuality(nfiq: number | undefined, position: number | undefined, idc: number): Finding[] {
  const place = { tag: '4.009', mnemonic: 'DATA', position };
  return nfiq === WORST_NFIQ ? [warningAt(place, POOR_PRINT, { nfiq, idc })] : [];
}

/** Poor prints become errors once they are half of a request's. With fewer, the others can be searched. */
export function asRecipient(findings: readonly Finding[], request: Transaction): readonly Finding[] {
  const poor = findings.filter(({ code }) => code === POOR_PRINT);
  if (2 * poor.length < recordsOf(request, SCORED_RECORD).length) return findings;
  return findings.map((finding) => (poor.includes(finding) ? { ...finding, severity: 'error' } : finding));
}
