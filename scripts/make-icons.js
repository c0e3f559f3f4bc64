// Draws packaging/icons from renderer/icon.svg. Run it when that changes: node scripts/make-icons.js

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { ROOT } from './terminal.js';
import { findTestBrowser } from './test-browser.js';

const browser = await chromium.launch({ executablePath: await findTestBrowser() });
const page = await browser.newPage();
const svg = readFileSync(join(ROOT, 'renderer/icon.svg'), 'utf8');
await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);

/** @param {number} side In pixels. */
async function png(side) {
  await page.setViewportSize({ width: side, height: side });
  return page.screenshot({ omitBackground: true });
}

/** @param {number[]} sides A header, a 16-byte entry for each picture, then the pictures. */
async function ico(sides) {
  const directory = Buffer.alloc(6 + 16 * sides.length);
  directory.writeUInt16LE(1, 2);
  directory.writeUInt16LE(sides.length, 4);
  /** @type {Buffer[]} */
  const parts = [directory];
  for (const [index, side] of sides.entries()) {
    const picture = await png(side);
    // A side of 256 is written as 0. Then come no palette, one plane and 32 bits a pixel.
    const entry = directory.subarray(6 + 16 * index);
    entry.set([side % 256, side % 256, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(picture.length, 8);
    entry.writeUInt32LE(Buffer.concat(parts).length, 12);
    parts.push(picture);
  }
  return Buffer.concat(parts);
}

/** @type {(type: string, ...content: Buffer[]) => Buffer} An .icns file is one block that holds the others. */
function icnsBlock(type, ...content) {
  const block = Buffer.concat([Buffer.from(type), Buffer.alloc(4), ...content]);
  block.writeUInt32BE(block.length, 4);
  return block;
}

const icons = {
  png: await png(256),
  ico: await ico([16, 32, 48, 256]),
  icns: icnsBlock('icns', icnsBlock('ic07', await png(128)), icnsBlock('ic09', await png(512))),
};
await browser.close();
for (const [extension, bytes] of Object.entries(icons)) {
  writeFileSync(join(ROOT, `packaging/icons/efcd.${extension}`), bytes);
}
