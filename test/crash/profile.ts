import { chromium, type LaunchOptions } from '@playwright/test';
import { Officer } from '../e2e/support/officer.ts';
import { browserShell } from '../e2e/support/shells.ts';

/** An officer whose browser keeps its profile on disk, and can be killed while the host runs on. */
export async function officerWithProfile(dataDir: string, profile: string, options: LaunchOptions) {
  const launch = () => chromium.launchPersistentContext(profile, options);
  let context = await launch();
  const firstRequest = context.waitForEvent('request');
  const officer = new Officer(browserShell(dataDir, context));
  await officer.start();
  const launchUrl = (await firstRequest).url();

  return {
    officer,
    /** Gives a way to kill every process of the browser at once. */
    async aim() {
      const session = await context.browser()!.newBrowserCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      const closed = new Promise((resolve) => context.once('close', resolve));
      return async () => {
        const helpersLast = processInfo.toSorted(
          (a, b) => Number(b.type === 'browser') - Number(a.type === 'browser'),
        );
        for (const { id, type } of helpersLast) {
          try {
            process.kill(id, 'SIGKILL');
          } catch (error) {
            // A helper may have gone with its browser.
            if (type === 'browser') throw error;
          }
        }
        await closed;
      };
    },
    async reopen() {
      context = await launch();
      officer.running.page = await context.newPage();
      await officer.page.goto(launchUrl);
    },
    close: async () => {
      await officer.running.kill();
      await context.close();
    },
  };
}
