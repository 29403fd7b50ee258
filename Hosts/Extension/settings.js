// The user's choices, in the browser's local storage.

/** @typedef {{version: number, rate: number, voices: Record<string, string>}} Settings */

/** @type {Settings} */
const defaults = { version: 1, rate: 1, voices: {} };

/** @returns {Promise<Settings>} */
export function loadSettings() {
  return chrome.storage.local.get(defaults);
}

/** @param {Settings} settings */
export function saveSettings(settings) {
  return chrome.storage.local.set(settings);
}
