import type { Page } from '@playwright/test';

/** The next file that the page reads is as slow as a failing drive. Gives the way to let it through. */
export async function holdNextFile(page: Page) {
  const held = await page.evaluateHandle(() => {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    let reading: Promise<ArrayBuffer>;
    File.prototype.arrayBuffer = function () {
      Reflect.deleteProperty(File.prototype, 'arrayBuffer');
      return (reading = released.then(() => this.arrayBuffer()));
    };
    return async () => {
      release();
      await reading;
    };
  });
  return () => held.evaluate((letThrough) => letThrough());
}
