import { MakerZIP } from '@electron-forge/maker-zip';
import { FusesPlugin } from '@electron-forge/plugin-fuses';
import type { ForgeConfig } from '@electron-forge/shared-types';
import { FuseV1Options, FuseVersion } from '@electron/fuses';
import { isLeftOut, UNPACKED_EXTENSIONS } from './scripts/packaged-files.js';

// `npm run make` builds first. Forge's Vite plugin is not used, as it leaves node_modules out.
const config: ForgeConfig = {
  packagerConfig: {
    ignore: isLeftOut,
    asar: { unpack: `**/*.{${UNPACKED_EXTENSIONS.join(',')}}` },
  },
  // Node-API addons run in Electron as they were built for Node.
  rebuildConfig: { onlyModules: [] },
  makers: [new MakerZIP({})],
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
