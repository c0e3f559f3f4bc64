import { dirname, isAbsolute, join } from 'node:path';
import { PARTNER_PROFILES } from '../../core/profiles/index.ts';
import type { PartnerProfile } from '../../core/profiles/partner.ts';
import { type2Rules } from '../../core/profiles/rcmp/profile.ts';
import type { SubmissionType } from '../../core/profiles/rcmp/transaction-types.ts';
import { ok, type Result } from '../../core/result.ts';
import { allFieldRules, type FieldRule, type FieldValues } from '../../core/rules/profile.ts';
import type { Failure } from '../../services/command/terminal.ts';
import { checkShape, readJson } from '../json/read-json.ts';
import { toOccurrences, wordAmong, type WrittenValue } from '../json/shapes.ts';
import type { PurgeScope } from '../purge.ts';
import {
  partnerRequestSchema,
  profileSchema,
  requestSchema,
  segmentedFileOf,
  type RequestedImage,
  type RequestedPartnerImage,
} from './schema.ts';

/** Every field at its longest, in UTF-16, is a small part of this. */
const MAX_REQUEST_BYTES = 1e6;

const NOT_A_REQUEST = 'cli.build.not-a-request';

export interface Request {
  readonly type: SubmissionType;
  /** What a purge is meant to remove. */
  readonly scope?: PurgeScope;
  readonly fields: FieldValues;
  /** Each `file` is a path from the current folder. */
  readonly images: readonly (RequestedImage & { readonly segmentedFile?: string })[];
}

export interface PartnerRequest {
  readonly partner: PartnerProfile;
  readonly type: string;
  readonly fields: FieldValues;
  readonly images: readonly (RequestedPartnerImage & { readonly fields: FieldValues })[];
}

/** Checks the request's shape only. Its values are the profile's business. */
export async function readRequest(file: string): Promise<Result<Request | PartnerRequest, Failure[]>> {
  const json = await readJson(file, MAX_REQUEST_BYTES);
  if (!json.ok) return json;
  const named = checkShape(json.value, profileSchema, NOT_A_REQUEST);
  const partner = Object.values(PARTNER_PROFILES).find(({ id }) => named.ok && id === named.value.profile);
  return partner ? forPartner(file, json.value, partner) : forRcmp(file, json.value);
}

function forRcmp(file: string, json: unknown): Result<Request, Failure[]> {
  const shaped = checkShape(json, requestSchema, NOT_A_REQUEST);
  if (!shaped.ok) return shaped;
  const written = (json as { images?: unknown[] }).images;
  const { type, scope, fields, images } = shaped.value;
  return ok({
    type,
    scope,
    fields: toFieldValues(fields, type2Rules(type)),
    images: images.map((image, index) => ({
      ...image,
      file: besideRequest(file, image.file),
      segmentedFile: segmentedFileOf(written?.[index]),
    })),
  });
}

function forPartner(file: string, json: unknown, partner: PartnerProfile): Result<PartnerRequest, Failure[]> {
  const types = partner.profile.transactions.map(({ type }) => type);
  const shaped = checkShape(json, partnerRequestSchema.extend({ type: wordAmong(types) }), NOT_A_REQUEST);
  if (!shaped.ok) return shaped;
  const { type, fields, images } = shaped.value;
  const rules = allFieldRules(partner.profile);
  return ok({
    partner,
    type,
    fields: toFieldValues(fields, rules),
    images: images.map((image) => ({
      ...image,
      file: besideRequest(file, image.file),
      fields: toFieldValues(image.fields, rules),
    })),
  });
}

function toFieldValues(fields: Record<string, WrittenValue>, rules: readonly FieldRule[]): FieldValues {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => {
      const rule = rules.find(({ mnemonic }) => mnemonic === key);
      return [key, toOccurrences(value, rule?.items.length === 1 && rule.maxOccurrences > 1)];
    }),
  );
}

/** A request written on Windows has backslashes. */
function besideRequest(request: string, file: string): string {
  const path = file.replaceAll('\\', '/');
  return isAbsolute(path) ? path : join(dirname(request), path);
}
