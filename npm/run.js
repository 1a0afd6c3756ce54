// The commands are native programs, in a package for each platform. npm installs only the one that fits.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";

/** @type {NodeJS.Signals[]} */
const FORWARDED = ["SIGINT", "SIGTERM", "SIGHUP"];

/**
 * Runs a command with this process's arguments, and ends as it does.
 *
 * @param {string} command
 */
export function run(command) {
  const child = spawn(locate(command), process.argv.slice(2), { stdio: "inherit" });
  // On Windows, the console gives Ctrl+C to the child too, and kill would not let it clear up.
  for (const signal of FORWARDED) process.on(signal, () => process.platform === "win32" || child.kill(signal));
  child.on("error", (error) => fail(command, error.message));
  child.on("exit", (status, signal) => {
    if (!signal) process.exit(status);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** @param {string} command */
function locate(command) {
  const name = `@sievelet/${process.platform}-${process.arch}`;
  try {
    return createRequire(import.meta.url).resolve(`${name}/${command}${process.platform === "win32" ? ".exe" : ""}`);
  } catch {
    return fail(command, `the package ${name} is not installed. It exists for Linux, macOS and Windows on x64 and arm64; install sievelet again without --omit=optional`);
  }
}

/**
 * @param {string} command
 * @param {string} message
 * @returns {never}
 */
function fail(command, message) {
  console.error(`${command}: ${message}`);
  process.exit(1);
}
