import { MakerDeb } from '@electron-forge/maker-deb';
import { MakerSquirrel } from '@electron-forge/maker-squirrel';
import { MakerZIP } from '@electron-forge/maker-zip';
import { FusesPlugin } from '@electron-forge/plugin-fuses';
import type { ForgeConfig } from '@electron-forge/shared-types';
import { FuseV1Options, FuseVersion } from '@electron/fuses';
import { isLeftOut, SQUIRREL_NAME, UNPACKED } from './scripts/packaged-files.js';

// `npm run make` builds first. Forge's Vite plugin is not used, as it leaves node_modules out.
const config: ForgeConfig = {
  packagerConfig: {
    ignore: isLeftOut,
    asar: { unpack: UNPACKED },
    extraResource: process.platform === 'linux' ? ['packaging/udev/70-efcd.rules'] : [],
  },
  // Node-API addons run in Electron as they were built for Node.
  rebuildConfig: { onlyModules: [] },
  makers: [
    new MakerSquirrel({ name: SQUIRREL_NAME, setupExe: 'efcd-setup.exe' }),
    new MakerDeb({
      options: {
        // Also its name in /usr/bin, where `efcd` is the command's.
        name: 'efcd-desktop',
        bin: 'efcd',
        section: 'utils',
        categories: ['Office'],
        depends: ['libudev1', 'libusb-1.0-0'],
        scripts: { postinst: 'packaging/debian/postinst', postrm: 'packaging/debian/postrm' },
      },
    }),
    new MakerZIP({}, ['darwin']),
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
