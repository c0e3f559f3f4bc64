import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { rcmpWith } from '../../core/profiles/rcmp/profile.ts';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import { explainFinding, type Localiser } from '../../core/rules/wording.ts';
import { errorSchema, modeQuery } from '../../services/central/protocol/common.ts';
import {
  idParams,
  inboxSchema,
  invalidSchema,
  MAX_PACKET_BYTES,
  repliesSchema,
  resendSchema,
  tcnParams,
  waitQuery,
} from '../../services/central/protocol/packets.ts';
import type { Store } from '../database/store.ts';
import { orRefuse, Refusal, type Api } from '../http/api.ts';
import { explained } from '../http/errors.ts';
import { InvalidPacket } from './check.ts';
import { recall, resend } from './decisions.ts';
import { confirmNotice, confirmReply, readReply, waitingNotices, waitingReplies } from './inbox.ts';
import { openIntake } from './intake.ts';
import { longPoll } from './long-poll.ts';

const BYTES = 'application/octet-stream';
const MAX_FINDINGS = 200;
const DONE = { 204: z.null().describe('Done, now or before') };
const STATUSES = {
  'central.not-found': 404,
  'relay.recalled': 409,
  'relay.already-sent': 409,
};

const binary = z.unknown().meta({ type: 'string', format: 'binary' });
const stored = z.object({ tcn: z.string() });

function found<T>(value: T | undefined | false): T {
  if (!value) throw new Refusal(404, 'central.not-found');
  return value;
}

const asId = (id: string): string => found(z.uuid().safeParse(id).data);
const asTcn = (tcn: string): string => found(/^\d{13}$/.test(tcn) && tcn);

/** Refused before it is read, the connection stays open. So a station that is still sending hears why. */
function refuseTooLarge({ headers }: FastifyRequest): Promise<void> {
  return Number(headers['content-length']) > MAX_PACKET_BYTES
    ? Promise.reject(new Refusal(413, 'central.too-large', { limit: MAX_PACKET_BYTES }))
    : Promise.resolve();
}

/** Errors first, each as `efcd validate` words it. */
function worded(request: FastifyRequest, findings: readonly Finding[]): (Finding & { message: string })[] {
  const localiser: Localiser = { text: (code, params) => explained(request, { code, params }).message };
  return findings
    .toSorted((one, other) => Number(isError(other)) - Number(isError(one)))
    .slice(0, MAX_FINDINGS)
    .map((finding) => ({ ...finding, message: explainFinding(finding, rcmpWith(NO_UPDATES), localiser) }));
}

function intakeRoute(api: Api, store: Store): void {
  const take = openIntake(store);
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  api.put(
    '/v1/packets/:tcn',
    {
      bodyLimit: MAX_PACKET_BYTES,
      preParsing: refuseTooLarge,
      schema: {
        summary: 'Hand over a packet for the RCMP',
        consumes: [BYTES],
        body: binary,
        params: tcnParams,
        querystring: modeQuery,
        response: {
          200: stored.describe('These bytes were stored before'),
          201: stored.describe('Stored'),
          403: errorSchema.describe('The agency or the transaction is not this station’s'),
          409: errorSchema.describe('A number is used or is another station’s, or the packet was recalled'),
          413: errorSchema.describe(`More than ${MAX_PACKET_BYTES} bytes`),
          422: invalidSchema.describe('It breaks the ICD’s rules'),
        },
      },
    },
    async (request, reply) => {
      const {
        station,
        params: { tcn },
        query: { mode },
        body,
      } = request;
      const bytes = Buffer.isBuffer(body) ? body : Buffer.of();
      try {
        return reply.code((await take({ station, mode, tcn }, bytes)) ? 201 : 200).send({ tcn });
      } catch (error) {
        if (!(error instanceof InvalidPacket)) throw error;
        const findings = worded(request, error.findings);
        return reply.code(422).send({ ...explained(request, error.problem), findings });
      }
    },
  );
}

function decisionRoutes(api: Api, store: Store): void {
  const aboutPacket = { params: tcnParams, querystring: modeQuery, response: DONE };

  api.delete(
    '/v1/packets/:tcn',
    { schema: { summary: 'Recall a packet that has not gone to the RCMP', ...aboutPacket } },
    async ({ station, params, query: { mode } }, reply) =>
      reply
        .code(204)
        .send(orRefuse(await recall(store, { station, mode, tcn: asTcn(params.tcn) }), STATUSES)),
  );

  api.post(
    '/v1/packets/:tcn/resend',
    {
      schema: {
        summary: 'Send a packet again, on an officer’s decision',
        ...aboutPacket,
        body: resendSchema,
      },
    },
    async ({ station, params, query: { mode }, body }, reply) => {
      const resent = await resend(store, { station, mode, tcn: asTcn(params.tcn) }, body.noticeId);
      return reply.code(204).send(orRefuse(resent, STATUSES));
    },
  );
}

function inboxRoutes(api: Api, store: Store): void {
  api.get(
    '/v1/replies',
    {
      schema: {
        summary: 'Wait for this station’s replies',
        querystring: waitQuery,
        response: { 200: repliesSchema },
      },
    },
    ({ station, query: { mode, wait } }, reply) =>
      longPoll(store, reply, wait, async () => ({ replies: await waitingReplies(store, station.id, mode) })),
  );

  api.get(
    '/v1/inbox',
    {
      schema: {
        summary: 'Wait for replies, and for news of packets',
        querystring: waitQuery,
        response: { 200: inboxSchema },
      },
    },
    ({ station, query: { mode, wait } }, reply) =>
      longPoll(store, reply, wait, async () => ({
        notices: await waitingNotices(store, station.id, mode),
        replies: await waitingReplies(store, station.id, mode),
      })),
  );

  api.get(
    '/v1/replies/:id',
    {
      schema: {
        summary: 'Fetch a reply’s bytes',
        params: idParams,
        produces: [BYTES],
        response: { 200: binary },
      },
    },
    async ({ station, params }, reply) => {
      const bytes = found(await readReply(store, station.id, asId(params.id)));
      return reply.type(BYTES).send(bytes);
    },
  );

  for (const [name, confirm] of [
    ['replies', confirmReply],
    ['notices', confirmNotice],
  ] as const)
    api.delete(
      `/v1/${name}/:id`,
      {
        schema: {
          summary: `Confirm that one of this station’s ${name} is stored`,
          params: idParams,
          response: DONE,
        },
      },
      async ({ station, params }, reply) => {
        found(await confirm(store, station.id, asId(params.id)));
        return reply.code(204).send(null);
      },
    );
}

export function packetRoutes(api: Api, store: Store): void {
  // In a scope of its own, as it takes any body for bytes.
  void api.register((scope: Api, _options, done) => {
    intakeRoute(scope, store);
    done();
  });
  decisionRoutes(api, store);
  inboxRoutes(api, store);
}
