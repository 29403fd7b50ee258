// Chromium with the extension on a virtual screen. Only a real window gets shortcuts and context menus.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** @param {string} extension The folder to load. */
export async function openDesktop(extension) {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1000x800x24"], { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => screen.kill());
  const [display] = await once(screen.stdout, "data");
  const env = { ...process.env, DISPLAY: `:${String(display).trim()}` };

  const browser = await chromium.launchPersistentContext(join(homedir(), ".config/chromium"), {
    executablePath: process.env.PATH?.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync),
    headless: false,
    viewport: null,
    env,
    ignoreDefaultArgs: ["--disable-extensions"],
    args: [`--load-extension=${extension}`, "--window-position=0,0", "--window-size=1000,800", "--disable-gpu", "--disable-quic", "--disable-audio-output"],
  });

  /** @param {string[]} words */
  const xdotool = (...words) => execFileSync("xdotool", words, { env, encoding: "utf8" });
  xdotool("search", "--sync", "--onlyvisible", "--class", "chromium", "windowfocus");

  return {
    browser,
    worker: browser.serviceWorkers()[0] ?? (await browser.waitForEvent("serviceworker")),
    xdotool,
    async close() {
      await browser.close();
      screen.kill();
    },
  };
}
