// Firefox as Debian ships it. Playwright cannot drive that, so a page posts its findings to a host.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { json } from "node:stream/consumers";
import { findBrowser } from "./chromium.js";
import { serve } from "./host.js";
import { writeSite } from "./site.js";

const PATIENCE_MS = 180_000;

/** Returns a script that posts what `action` resolves to. The page's URL must come from `inFirefox`. */
export function reporting(action) {
  return `(${action})().catch((error) => ({ error: String(error) })).then((findings) =>
    fetch(new URLSearchParams(location.search).get("report"), { method: "POST", mode: "no-cors", body: JSON.stringify(findings) }));`;
}

/** Opens a page that has a `reporting` script, and resolves to its findings. */
export async function inFirefox(url) {
  const program = findBrowser("FIREFOX", "firefox-esr", "firefox");
  const listener = await serve(writeSite({}));
  const port = Number(new URL(listener.url).port);
  // Firefox calls home when it starts. With the listener as its proxy, nothing leaves the machine.
  const preferences = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "browser.aboutwelcome.enabled": false,
  };
  const profile = writeSite({ "user.js": Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`).join("") });
  const firefox = spawn(program, ["--headless", "--no-remote", "--profile", profile, `${url}?report=${listener.url}report`], {
    stdio: "ignore",
    env: { ...process.env, HOME: profile },
    timeout: PATIENCE_MS,
  });
  const ended = once(firefox, "exit");
  try {
    return await new Promise((resolve, reject) => {
      listener.intercept = async (name, _response, _data, request) => name === "report" && resolve(await json(request));
      ended.then(() => reject(new Error(`Firefox ended with no report from ${url}`)), reject);
    });
  } finally {
    firefox.kill();
    await ended;
    listener.close();
  }
}
