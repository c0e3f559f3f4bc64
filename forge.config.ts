import { MakerDeb } from '@electron-forge/maker-deb';
import { MakerSquirrel } from '@electron-forge/maker-squirrel';
import { MakerZIP } from '@electron-forge/maker-zip';
import { FusesPlugin } from '@electron-forge/plugin-fuses';
import type { ForgeConfig } from '@electron-forge/shared-types';
import { FuseV1Options, FuseVersion } from '@electron/fuses';
import { MakerMsi } from './packaging/windows/maker-msi.ts';
import { isLeftOut, UNPACKED } from './scripts/packaged-files.js';

const ICON = 'packaging/icons/efcd';

const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };

const squirrel = {
  // Squirrel empties %LOCALAPPDATA%\NAME when it installs and uninstalls. A login's data is in
  // %LOCALAPPDATA%\efcd, so this must never be `efcd`, which is Forge's default.
  name: 'efcd_desktop',
  setupExe: 'efcd-setup.exe',
  setupIcon: `${ICON}.ico`,
  // Squirrel's own list of files leaves out these notices, which must go with Chromium.
  additionalFiles: [{ src: 'LICENSES.chromium.html', target: 'lib\\net45' }],
};

const msi = { icon: `${ICON}.ico`, users: 'BU' };

const debian = {
  // Also its name in /usr/bin, where `efcd` is the command's, and `desktopName` in package.json.
  name: 'efcd-desktop',
  bin: 'efcd',
  productDescription: 'Enrols applicants and verifies travellers, in English and French.',
  icon: `${ICON}.png`,
  desktopTemplate: 'packaging/debian/efcd-desktop.desktop',
  depends: [
    // The addon may need a C library as new as the one that it was built on.
    `libc6 (>= ${header.glibcVersionRuntime})`,
    'libstdc++6',
    // For Electron, which does not start without it.
    'libasound2t64 | libasound2',
    // For node-hid.
    'libudev1',
    'libusb-1.0-0',
  ],
  scripts: { postinst: 'packaging/debian/postinst', postrm: 'packaging/debian/postrm' },
};

/** Packaging breaks Electron's own signature, and macOS calls such a program damaged. This one names nobody. */
const adHocSignature = {
  identity: '-',
  identityValidation: false,
  continueOnError: false,
  // The hardened runtime loads only libraries that the same team has signed.
  optionsForFile: () => ({ hardenedRuntime: false, timestamp: 'none' }),
};

// `npm run make` builds first. Forge's Vite plugin is not used, as it leaves node_modules out.
const config: ForgeConfig = {
  packagerConfig: {
    icon: ICON,
    ignore: (path) => isLeftOut(path),
    asar: { unpack: UNPACKED },
    extraResource: process.platform === 'linux' ? ['packaging/udev/70-efcd.rules'] : [],
    appBundleId: 'org.efcd.desktop',
    appCategoryType: 'public.app-category.business',
    osxSign: adHocSignature,
  },
  // Node-API addons run in Electron as they were built for Node.
  rebuildConfig: { onlyModules: [] },
  makers: [
    new MakerSquirrel(squirrel),
    new MakerDeb({ options: debian }),
    new MakerZIP({}, ['darwin']),
    new MakerMsi(msi),
  ],
  plugins: [
    new FusesPlugin({
      version: FuseVersion.V1,
      [FuseV1Options.RunAsNode]: false,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: false,
      [FuseV1Options.EnableNodeCliInspectArguments]: false,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: false,
      [FuseV1Options.OnlyLoadAppFromAsar]: true,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: true,
      [FuseV1Options.EnableCookieEncryption]: true,
    }),
  ],
};

export default config;
