import { localDate, parseDate } from '../dates.ts';
import { flatOf } from '../fingers/positions.ts';
import { TEMPORARY_RESIDENT_FILE } from '../profiles/rcmp/tables.ts';
import { problem } from '../result.ts';
import { type FieldValues, textIn } from '../rules/profile.ts';
import type { RtidServices } from './services.ts';
import type { ForcedReply } from './forced.ts';
import { detailsOf, fileEnrolment, withUsedDcn, type Ledger, type SubjectFile } from './ledger.ts';
import { compareWithFile, isIllegible, printsOf } from './prints.ts';
import { flatsOf, type Received } from './received.ts';
import { poorPrint, unreadableImage, type Rejection } from './rejections.ts';
import { acknowledgement, today, type Decision, type Reply } from './replies.ts';
import type { Print } from './verdict.ts';
import { say } from './wording.ts';

/** The other kinds of file that an enrolment is searched against, each with an invented one for a forced hit. */
const OTHER_FILES = [
  { type: '01', number: '999999Z', forcedBy: 'sre-criminal' },
  { type: '02', number: '99Z9999', forcedBy: 'sre-refugee' },
];
/** An alias, with the partial birth date that 2.8953 allows. */
const INVENTED_SUBJECT: FieldValues = { NAME: [['SPECIMEN', 'ALEX']], DOB: [['19850000']], SEX: [['U']] };

const NAME_ITEMS = 5;

/** Answers a valid IMM (ICD 3.1.1). */
export async function enrol(
  received: Received,
  ledger: Ledger,
  services: RtidServices,
  forced?: ForcedReply,
): Promise<Decision> {
  const { fields } = received;
  const dcn = textIn(fields, 'DCN');
  const { prints, rejections } = await checkQuality(received, services);
  if (rejections.length > 0) return { ledger, rejections };

  const results = (values: Reply['values']): Reply[] => [
    acknowledgement(received),
    { type: 'SRE', values: { DCN: dcn, RRES: 'Y', ESD: today(services), ...values } },
  ];
  if (forced === 'sre-unsuitable' || prints.every(isIllegible)) {
    const NMG = say(problem('rtid.narrative.unsuitable'), received, services);
    return {
      ledger: withUsedDcn(ledger, dcn),
      replies: results({ NMG, IDI: [searchResult(TEMPORARY_RESIDENT_FILE, 'U')] }),
    };
  }

  const known = await identify(prints, ledger, services);
  const fingerprinted = parseDate(textIn(fields, 'DPR')) ?? localDate(services.now);
  const filed = fileEnrolment(ledger, { dcn, details: detailsOf(fields) }, fingerprinted, known);
  await services.keepPrints(dcn, prints);

  const hit = OTHER_FILES.find(({ forcedBy }) => forcedBy === forced);
  const replies = results({
    NMG: say(problem(known ? 'rtid.narrative.identified' : 'rtid.narrative.new-file'), received, services),
    ACN: hit && say(problem('rtid.narrative.review'), received, services),
    CREF: [[...subjectItems(fields), '', '']],
    IDI: [
      ...OTHER_FILES.map(({ type, number }) =>
        type === hit?.type ? searchResult(type, 'I', number, INVENTED_SUBJECT) : searchResult(type, 'N'),
      ),
      searchResult(
        TEMPORARY_RESIDENT_FILE,
        known ? 'I' : 'N',
        filed.file.number,
        known?.enrolments.at(-1)?.details,
      ),
    ],
    RDA: filed.file.retentionEnd,
  });
  return { ledger: filed.ledger, replies };
}

/** An override may name a finger or its whole flat (ICD 4.2, 2.893). */
async function checkQuality(
  received: Received,
  services: RtidServices,
): Promise<{ prints: Print[]; rejections: Rejection[] }> {
  const overridden = (received.fields.FQO ?? []).map(([position]) => Number(position));
  const prints: Print[] = [];
  const unreadable: Rejection[] = [];
  for (const flat of flatsOf(received)) {
    const found = await printsOf(flat, services);
    if (found) prints.push(...found);
    else unreadable.push(unreadableImage(flat.position));
  }
  const poor = prints
    .filter(
      ({ finger, isPoor }) => isPoor && !overridden.includes(finger) && !overridden.includes(flatOf(finger)),
    )
    .map(({ finger }) => poorPrint(finger));
  return { prints, rejections: [...unreadable, ...poor] };
}

async function identify(
  prints: readonly Print[],
  { files }: Ledger,
  services: RtidServices,
): Promise<SubjectFile | undefined> {
  for (const file of files) {
    if ((await compareWithFile(prints, file, services)) === 'I') return file;
  }
  return undefined;
}

/** One entry of 2.8953. */
function searchResult(
  fileType: string,
  result: string,
  fileNumber = '',
  subject: FieldValues = {},
): string[] {
  return [fileType, result, fileNumber, ...subjectItems(subject)];
}

function subjectItems(subject: FieldValues): string[] {
  const name = Array.from({ length: NAME_ITEMS }, (_, item) => subject.NAME?.[0]?.[item] ?? '');
  return [...name, ...['DOB', 'SEX', 'CIC', 'FOSS'].map((mnemonic) => textIn(subject, mnemonic))];
}
