// The service worker: connects the shortcuts, the menu and the toolbar button to the reader.

import { readTab, stopReading } from "./reader.js";
import * as speaker from "./speaker.js";
import { offerVoices } from "./tts-engine.js";

/**
 * A badge would go unnoticed by someone who cannot see, so a problem opens a page that a screen reader announces.
 * @param {unknown} error
 */
async function showProblem(error) {
  await chrome.storage.session.set({ problem: error instanceof Error ? error.message : String(error) });
  await chrome.runtime.openOptionsPage();
}

/**
 * @param {chrome.tabs.Tab} [tab]
 * @param {chrome.contextMenus.OnClickData} [click]
 */
async function read(tab, click) {
  try {
    // The PDF viewer's menu names no tab.
    const tabId = tab?.id !== undefined && tab.id >= 0 ? tab.id : (await chrome.tabs.query({ active: true, lastFocusedWindow: true }))[0]?.id;
    if (tabId !== undefined) await readTab(tabId, click);
  } catch (error) {
    await showProblem(error);
  }
}

chrome.commands.onCommand.addListener((command, tab) => {
  if (command === "read") void read(tab);
  else if (command === "stop") stopReading();
  else if (speaker.state() === "paused") speaker.resume();
  else speaker.pause();
});

chrome.action.onClicked.addListener((tab) => (speaker.state() === "idle" ? read(tab) : stopReading()));
chrome.contextMenus.onClicked.addListener((click, tab) => read(tab, click));

chrome.runtime.onInstalled.addListener(async () => {
  await chrome.contextMenus.removeAll();
  chrome.contextMenus.create({ id: "read", title: "Read aloud with SapiVoices", contexts: ["page", "frame", "selection", "link"] });
  await offerVoices().catch(showProblem);
});

chrome.runtime.onStartup.addListener(() => offerVoices().catch(console.warn));
