export default {
  testMatch: ["<rootDir>/tests/**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  testEnvironment: "<rootDir>/tests/environment.js",
  testSequencer: "<rootDir>/tests/sequencer.js",
  // jest's default leaves a core free, which on two cores means one file at a time.
  maxWorkers: "100%",
  testTimeout: 300_000,
};
