// Playwright drives only its own builds of Firefox and WebKit. These drive a distribution's, by WebDriver commands.
import { expect } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { findFirefox, findWebKit } from "../../scripts/browser.js";
import { listen } from "../server";

/** No updates, telemetry or other traffic of Firefox's own. */
const PREFERENCES = {
  "marionette.port": 0,
  "app.update.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "datareporting.policy.dataSubmissionEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

/** In a process group of its own, so that its children end with it. */
function start(command, args, env = {}) {
  const child = spawn(command, args, { stdio: "ignore", detached: true, env: { ...process.env, ...env } });
  return async () => {
    if (child.exitCode !== null) return;
    process.kill(-child.pid, "SIGTERM");
    await once(child, "exit");
  };
}

/** Firefox takes the commands itself, as JSON with its length in front. */
export async function firefox(folder) {
  mkdirSync(folder, { recursive: true });
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(folder, "user.js"), lines.join("\n"));
  const args = ["--headless", "--no-remote", "--marionette", "--profile", folder];
  const quit = start(findFirefox(), args, { MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" });
  const portFile = join(folder, "MarionetteActivePort");
  const port = () => (existsSync(portFile) ? Number(readFileSync(portFile, "utf8")) : 0);
  await expect.poll(port, { timeout: 90_000 }).toBeGreaterThan(0);
  const socket = connect(port(), "127.0.0.1");
  const replies = packetsFrom(socket);
  await replies.next();

  let id = 0;
  async function send(command, parameters) {
    const packet = JSON.stringify([0, ++id, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(packet)}:${packet}`);
    const [, , error, result] = (await replies.next()).value;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  }
  await send("NewSession", {});
  await send("SetWindowRect", { width: 1280, height: 800 });
  return {
    send,
    quit() {
      socket.destroy();
      return quit();
    },
  };
}

async function* packetsFrom(socket) {
  let buffer = Buffer.alloc(0);
  for await (const chunk of socket) {
    buffer = Buffer.concat([buffer, chunk]);
    for (let colon = buffer.indexOf(":"); colon > 0; colon = buffer.indexOf(":")) {
      const end = colon + 1 + Number(buffer.subarray(0, colon).toString());
      if (end > buffer.length) break;
      yield JSON.parse(buffer.subarray(colon + 1, end).toString());
      buffer = buffer.subarray(end);
    }
  }
}

const ROUTES = {
  Navigate: "url",
  ExecuteScript: "execute/sync",
  PerformActions: "actions",
  SwitchToFrame: "frame",
};

/** WebKit has a driver that takes them over HTTP, and needs a display. */
export async function webKit() {
  const { driver, browser } = findWebKit();
  const { origin, close } = await listen(() => undefined);
  close();
  const quit = start("xvfb-run", ["-a", driver, "--host=127.0.0.1", `--port=${new URL(origin).port}`]);
  const isUp = () =>
    fetch(`${origin}/status`).then(
      ({ ok }) => ok,
      () => false,
    );
  await expect.poll(isUp, { timeout: 90_000 }).toBe(true);

  async function post(path, parameters) {
    const response = await fetch(`${origin}/${path}`, { method: "POST", body: JSON.stringify(parameters) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  const options = { "webkitgtk:browserOptions": { binary: browser, args: ["--automation"] } };
  const { sessionId } = await post("session", { capabilities: { alwaysMatch: options } });
  return { send: (command, parameters) => post(`session/${sessionId}/${ROUTES[command]}`, parameters), quit };
}
