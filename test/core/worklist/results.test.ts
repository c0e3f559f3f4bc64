import { describe, expect, it } from 'vitest';
import { attentionOf, canReview } from '../../../core/cases/attention.ts';
import { searchResultOf } from '../../../core/cases/dialogue/search-result.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import { agreementOn, identityOf } from '../../../core/cases/identity.ts';
import { isSettled } from '../../../core/cases/retention/policy.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { needingAttention } from '../../../core/worklist/select.ts';
import { stateOf, summaryOf } from '../../../core/worklist/summary.ts';
import { reply } from '../../e2e/support/replies.ts';
import { corpusBytes, hasCorpus } from '../../support/corpus.ts';
import { caseOf, tcnOf } from './cases.ts';
import { act, ALIAS, APPLICANT, at, enrolment, filed, NEW_FILE, person, reviewed, sre } from './histories.ts';

const tcn = tcnOf(1);
const criminal = (identity = APPLICANT) => ['01', 'I', '123456A', ...identity];
const rejection = filed(reply('ERRT', tcn, { 8060: [['120', 'REFUSED']] }));
const reopened: CaseEvent = { kind: 'reopened', ...act, keepsDcn: true };
const rebuilt: CaseEvent = { kind: 'packet-built', ...act, tcn: tcnOf(2) };
const bounced = (to: string): CaseEvent => ({ kind: 'bounced', at, tcn: to, reason: { code: 'refused' } });
const attentionAfter = (...events: CaseEvent[]) => attentionOf(enrolment(...events), NO_UPDATES);

describe('an SRE', () => {
  it.each([
    ['a match beside an unsuitable search', [['02', 'U'], criminal(), NEW_FILE], 'identified'],
    ['a match under another name', [criminal(ALIAS), NEW_FILE], 'other-identity'],
    ['a match with no name', [criminal([])], 'identified'],
    ['a match with no name and another birth', [criminal(person('', '', '19700101', ''))], 'other-identity'],
    ['a match in an unknown type of file', [['07', 'I', '1'], NEW_FILE], 'identified'],
    ['a match in lower case', [['1', ' i ']], 'identified'],
    ['an unsuitable search', [['01', 'U'], NEW_FILE], 'unsuitable'],
    ['an unknown result', [['01', 'P'], ['02', 'U'], NEW_FILE], 'not-understood'],
    ['no result', [['01', ''], NEW_FILE], 'not-understood'],
    ['an unknown type of file', [['07', 'N'], NEW_FILE], 'not-understood'],
    ['no type of file', [['', 'N']], 'not-understood'],
    ['no search at all', [], 'not-understood'],
    ['only negative searches', [['01', 'N'], NEW_FILE], undefined],
  ])('with %s', (_what, searches, attention) => {
    expect(attentionAfter(sre(searches))).toBe(attention);
    expect(stateOf(enrolment(sre(searches), reviewed), NO_UPDATES)).toMatchObject({
      attention: undefined,
      concern: attention,
    });
  });

  it('that is negative needs attention if it gives an action to take', () => {
    expect(attentionAfter(sre([NEW_FILE], { 8071: 'CALL US' }))).toBe('action-asked');
    expect(attentionAfter(sre([NEW_FILE], { 827: 'NO IDENTIFICATION' }))).toBeUndefined();
  });

  it('is not overruled by a verification’s result field', () => {
    expect(sre([criminal()], { 8955: 'N' }).summary.result).toBe('I');
  });

  it.skipIf(!hasCorpus).each([
    ['sre-new-file.nist', 'no-match', []],
    ['sre-unsuitable.nist', 'unsuitable', []],
    ['sre-identified.nist', 'other-identity', ['refugee', 'resident']],
  ])('of the corpus, %s, is %s', (name, outcome, kinds) => {
    const result = searchResultOf(enrolment(filed(corpusBytes('rcmp/replies', name))), NO_UPDATES)!;
    expect([result.outcome, result.matches.map(({ kind }) => kind)]).toEqual([outcome, kinds]);
  });
});

describe('a match', () => {
  const match = sre([criminal(ALIAS)]);

  it('is hidden by no other reply, in either order', () => {
    for (const other of [sre([NEW_FILE]), sre([['04', 'U']]), sre([criminal()]), rejection])
      expect([attentionAfter(match, other), attentionAfter(other, match)]).toEqual([
        'other-identity',
        'other-identity',
      ]);
  });

  it('is listed once when it comes twice, with the gravest file first', () => {
    const both = sre([['04', 'I', '4', ...APPLICANT], criminal(), ['02', 'I', '2', ...ALIAS]]);
    expect(searchResultOf(enrolment(both, both), NO_UPDATES)!.matches.map(({ kind }) => kind)).toEqual([
      'refugee',
      'criminal',
      'resident',
    ]);
  });

  it('counts from a foreign search, whose negative result does not', () => {
    const foreign = sre([criminal()], { 875: 'N' });
    expect(stateOf(enrolment(foreign), NO_UPDATES)).toMatchObject({
      status: 'acknowledged',
      attention: 'identified',
    });
    expect(attentionAfter(sre([['01', 'U']]), reviewed, foreign)).toBe('identified');
    expect(searchResultOf(enrolment(sre([['01', 'N']], { 875: 'N' })), NO_UPDATES)).toBeUndefined();
  });

  it('counts from an earlier packet, whatever becomes of the next', () => {
    const replaced = [rejection, reopened, rebuilt, match];
    expect(attentionAfter(...replaced, { ...sre([NEW_FILE]), tcn: tcnOf(2) })).toBe('other-identity');
    const undelivered = [...replaced, bounced(tcnOf(2))];
    expect([attentionAfter(...undelivered), attentionAfter(...undelivered, reviewed)]).toEqual([
      'other-identity',
      'bounced',
    ]);
  });

  it('is judged by what was sent, and outlasts an amendment or a purge', () => {
    const cause = { at, byCaseId: act.operatorId };
    const amended: CaseEvent = { kind: 'amended', ...cause, fields: { NAME: [['SPECIMEN', 'ANN']] } };
    expect(attentionAfter(match, amended)).toBe('other-identity');
    expect(attentionAfter(sre([criminal()]), amended)).toBe('identified');
    const purged = enrolment(match, { kind: 'purged', ...cause });
    expect(stateOf(purged, NO_UPDATES)).toMatchObject({
      attention: 'other-identity',
      matchedFiles: ['criminal'],
      isPurged: true,
    });
    expect(isSettled(purged, NO_UPDATES)).toBe(false);
  });

  it('under another identity comes first in the list, and other matches next', () => {
    const cases = [rejection, sre([criminal()]), match].map((event) =>
      summaryOf(enrolment(event), NO_UPDATES),
    );
    expect(needingAttention(cases).map(({ attention }) => attention)).toEqual([
      'other-identity',
      'identified',
      'rejected',
    ]);
  });
});

it.each([
  ['surname', person('COTE EXEMPLE', 'ZOE', '19900412', 'F'), 'compatible'],
  ['surname', person('COTE', 'ZOE', '19900412', 'F'), 'different'],
  ['givenNames', person('COTE-EXEMPLE', '', '19900412', 'F'), 'different'],
  ['birth', person('', '', '19900000', ''), 'compatible'],
  ['birth', person('', '', '19900400', ''), 'compatible'],
  ['birth', person('', '', '19900500', ''), 'different'],
  ['birth', person('', '', '19901204', ''), 'different'],
  ['birth', person('', '', '19900412', ''), 'same'],
  ['sex', person('', '', '', 'U'), 'compatible'],
  ['sex', person('', '', '', 'M'), 'different'],
] as const)('the %s of %j is %s beside the applicant’s', (part, items, agreement) => {
  const applicant = identityOf(['Côté-Exemple', 'Zoë'], '1990-04-12', 'F');
  const { identity } = sre([criminal(items)]).summary.searches![0]!;
  expect([agreementOn(part, applicant, identity), agreementOn(part, identity, applicant)]).toEqual([
    agreement,
    agreement,
  ]);
});

describe('an unfinished correction', () => {
  const recalled = (to: string): CaseEvent => ({ kind: 'recalled', ...act, tcn: to });

  it.each([
    ['a rejection', [rejection, reviewed, reopened]],
    ['a bounce', [bounced(tcn), recalled(tcn)]],
  ])('after %s needs attention until it is sent again or abandoned', (_what, begun) => {
    expect(canReview(enrolment(...begun), NO_UPDATES)).toBe(false);
    for (const idle of [[], [reviewed], [rebuilt, recalled(tcnOf(2))]])
      expect(attentionAfter(...begun, ...idle)).toBe('correcting');
    expect(attentionAfter(...begun, rebuilt)).toBeUndefined();
    expect(attentionAfter(...begun, { kind: 'abandoned', ...act })).toBeUndefined();
  });

  it('is not a packet that was only recalled from the outbox', () => {
    const record = caseOf({ name: ['Sample'] });
    expect(attentionOf({ ...record, events: [rebuilt, recalled(tcnOf(2))] }, NO_UPDATES)).toBeUndefined();
  });
});

it.each([
  [['Z'], 'not-understood'],
  [['N', 'I'], 'not-matched'],
  [['I', 'N'], 'not-matched'],
  [['I', 'I'], undefined],
])('a verification answered %j: %s', (results, attention) => {
  const sent = caseOf({ type: 'VER', serial: 1 });
  const answers = results.map((result) => filed(reply('SRV', tcn, { 8955: result })));
  expect(attentionOf({ ...sent, events: [...sent.events, ...answers] }, NO_UPDATES)).toBe(attention);
});
