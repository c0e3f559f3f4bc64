import type { ConsolePage } from '../shared/console-page.ts';
import { LinkPage } from './link-page.tsx';
import { QueuePage } from './queue-page.tsx';
import { TrailPage } from './trail-page.tsx';
import { TrayPage } from './tray-page.tsx';

export const PACKET_PAGES: readonly ConsolePage[] = [
  { name: 'packets', title: 'packets-console.queue.title', right: 'watch', Component: QueuePage },
  { name: 'tray', title: 'outbox.tray.title', right: 'watch', Component: TrayPage },
  { name: 'trail', title: 'packets-console.trail.title', right: 'watch', Component: TrailPage },
  { name: 'link', title: 'packets-console.link.title', right: 'administer', Component: LinkPage },
];
