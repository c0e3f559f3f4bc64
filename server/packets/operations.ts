import { z } from 'zod';
import { fail, ok } from '../../core/result.ts';
import { modeSchema } from '../../services/central/protocol/common.ts';
import { folderRequestSchema, listFolder } from '../../services/disk/list-folder.ts';
import { testConfiguration, transportChangeSchema, viewOf } from '../../services/transport/changes.ts';
import { transportSnapshot } from '../../services/transport/snapshot.ts';
import { operation } from '../http/operation.ts';
import { IS_TRIAL } from '../settings/documents.ts';
import { linkOf } from '../settings/links.ts';
import { dismiss, requeue } from './decisions.ts';
import { changeLink, proposeLink, saveLink } from './link-changes.ts';
import { linkStates } from './link-states.ts';
import { giveReplies, lostStations, possibleSuccessors } from './lost-stations.ts';
import { PERIODS, periodsSchema } from './periods.ts';
import { canResend, heldPackets, ifStuck, stuckPackets } from './queue.ts';
import { trailsOf } from './trail.ts';
import { attachStray, listTray, readStray, removeStray } from './tray.ts';

const tcn = z.string().regex(/^\d{13}$/);
const aMode = z.object({ mode: modeSchema });
const aPacket = aMode.extend({ tcn });
const aChange = aMode.extend(transportChangeSchema.shape);
const anItem = z.object({ item: z.uuid() });

const asAsked = <Request>(request: Request): Request => request;

const QUEUE_OPERATIONS = {
  readQueue: operation({
    right: 'watch',
    request: z.null(),
    async handle(store) {
      const [links, stuck, held, lost] = await Promise.all([
        linkStates(store),
        stuckPackets(store),
        heldPackets(store),
        lostStations(store),
      ]);
      return ok({ links, stuck, held, lost, successors: await possibleSuccessors(store, lost) });
    },
  }),
  resendPacket: operation({
    right: 'operate',
    request: aPacket,
    audit: asAsked,
    handle: (store, request, user) =>
      ifStuck(store, request, async (within, packet) =>
        canResend(packet) ? requeue(within, packet, user.name) : fail('packets-console.stuck.moved-on'),
      ),
  }),
  dismissPacket: operation({
    right: 'operate',
    request: aPacket,
    audit: asAsked,
    handle: (store, request, user) =>
      ifStuck(store, request, (within, packet) => dismiss(within, packet, user.name)),
  }),
  giveReplies: operation({
    right: 'administer',
    request: z.object({ station: z.uuid(), successor: z.uuid() }),
    audit: asAsked,
    handle: (store, { station, successor }) => giveReplies(store, station, successor),
  }),
  readTrail: operation({
    right: 'watch',
    request: z.object({ tcn }),
    audit: asAsked,
    handle: (store, request) => trailsOf(store, request.tcn).then(ok),
  }),
};

const LINK_OPERATIONS = {
  pauseLink: operation({
    right: 'operate',
    request: aMode,
    audit: asAsked,
    handle: (store, { mode }) => changeLink(store, mode, { isPaused: true }).then(() => ok(null)),
  }),
  resumeLink: operation({
    right: 'operate',
    request: aMode,
    audit: asAsked,
    handle: (store, { mode }) => changeLink(store, mode, { isPaused: false }).then(() => ok(null)),
  }),
  retryLink: operation({
    right: 'operate',
    request: aMode,
    audit: asAsked,
    handle: (store, { mode }) => changeLink(store, mode, {}).then(() => ok(null)),
  }),
  readLinks: operation({
    right: 'administer',
    request: z.null(),
    handle: async (store) =>
      ok({
        production: viewOf(await linkOf('production').read(store)),
        test: viewOf(await linkOf('test').read(store)),
        periods: await PERIODS.read(store),
        isTrial: await IS_TRIAL.read(store),
      }),
  }),
  saveLink: operation({
    right: 'administer',
    request: aChange,
    audit: ({ mode, settings }) => ({ mode, by: settings.kind }),
    snapshot: async (store, { mode }) => transportSnapshot(await linkOf(mode).read(store)),
    handle: (store, { mode, ...change }) => saveLink(store, mode, change),
  }),
  testLink: operation({
    right: 'administer',
    isSlowRead: true,
    request: aChange,
    audit: ({ mode, settings }) => ({ mode, by: settings.kind }),
    async handle(store, { mode, ...change }) {
      const proposed = await proposeLink(store, mode, change);
      return proposed.ok ? ok(await testConfiguration(proposed.value)) : proposed;
    },
  }),
  listFolder: operation({
    right: 'administer',
    isSlowRead: true,
    request: folderRequestSchema,
    handle: (_store, request) => listFolder(request),
  }),
  savePeriods: operation({
    right: 'administer',
    request: periodsSchema,
    audit: () => ({}),
    snapshot: async (store) => ({ values: await PERIODS.read(store) }),
    handle: (store, periods) => PERIODS.change(store, () => periods).then(ok),
  }),
};

const TRAY_OPERATIONS = {
  listTray: operation({
    right: 'watch',
    request: z.null(),
    handle: (store, _request, user) => listTray(store, user).then(ok),
  }),
  readStray: operation({
    right: 'view-applicants',
    request: anItem.extend({ tcn: tcn.optional() }),
    audit: asAsked,
    handle: (store, request, user) => readStray(store, user, request.item, request.tcn ?? ''),
  }),
  attachStray: operation({
    right: 'view-applicants',
    request: anItem.extend({ tcn }),
    audit: asAsked,
    handle: (store, request, user) => attachStray(store, user, request.item, request.tcn),
  }),
  removeStray: operation({
    right: 'view-applicants',
    request: anItem,
    audit: asAsked,
    handle: (store, { item }, { agency = '' }) => removeStray(store, item, agency),
  }),
  removeUnclaimedStray: operation({
    right: 'operate',
    request: anItem,
    audit: asAsked,
    handle: (store, { item }) => removeStray(store, item, null),
  }),
};

export const PACKET_OPERATIONS = { ...QUEUE_OPERATIONS, ...LINK_OPERATIONS, ...TRAY_OPERATIONS };
