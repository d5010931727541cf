import expo from 'jest-expo/jest-preset.js';

const SOURCES = '\\.[jt]sx?$';

/** The app as Metro would put it together for one platform. */
function projectFor(platform) {
  const [babel, options] = expo.transform[SOURCES];
  return {
    displayName: platform,
    preset: `jest-expo/${platform}`,
    // The presets for one platform expect a Babel configuration, which an Expo app does not need otherwise.
    transform: { [SOURCES]: [babel, { ...options, caller: { ...options.caller, platform } }] },
    roots: ['<rootDir>/test'],
    // That one checks both platforms at once.
    testPathIgnorePatterns: platform === 'ios' ? ['prebuild'] : [],
    setupFilesAfterEnv: ['<rootDir>/test/support/device.ts'],
  };
}

export default {
  projects: ['android', 'ios'].map(projectFor),
  // By default Jest leaves one core free, which on two is half of them.
  maxWorkers: '100%',
  // It bounds a hang. On a new machine, the first test waits for Babel to compile React Native.
  testTimeout: 180_000,
};
