// Reads a tab aloud, paragraph by paragraph, across its frames.

import { languageOf } from "./host.js";
import { loadSettings } from "./settings.js";
import * as speaker from "./speaker.js";

/** @typedef {{text: string, place?: {documentId: string, block: number}}} Paragraph */
/** @typedef {FrameText & {frameId: number, documentId: string}} Frame */

/** @type {{tabId: number} | undefined} */
let reading;

/**
 * @param {number} tabId
 * @param {"selection" | "page"} scope
 * @returns {Promise<Frame[]>}
 */
async function collect(tabId, scope) {
  const results = await chrome.scripting.executeScript({
    target: { tabId, allFrames: true },
    injectImmediately: true,
    func: (wanted) => globalThis.sapiVoicesPage?.collect(wanted),
    args: [scope],
  });
  return results.flatMap(({ result, frameId, documentId }) => (result ? [{ ...result, frameId, documentId }] : []));
}

/**
 * Puts each child frame's text where its element stands. Hidden frames have no place, and are left out.
 * @param {Frame | undefined} frame
 * @param {Set<Frame>} unread
 * @returns {Paragraph[]}
 */
function paragraphsOf(frame, unread) {
  if (!frame) return [];
  unread.delete(frame);
  return frame.items.flatMap((item) =>
    "frame" in item
      ? paragraphsOf([...unread].find((child) => child.path === item.frame), unread)
      : [{ text: item.text, place: { documentId: frame.documentId, block: item.block } }],
  );
}

/**
 * @param {Frame[]} frames
 * @param {string} path
 * @returns {Frame | undefined}
 */
function focusedFrame(frames, path = "") {
  const frame = frames.find((candidate) => candidate.path === path);
  return frame?.focusedChild ? focusedFrame(frames, frame.focusedChild) : frame;
}

/**
 * @param {number} tabId
 * @param {chrome.contextMenus.OnClickData} [click]
 * @returns {Promise<Paragraph[]>}
 */
async function findText(tabId, click) {
  // The menu knows the selection even where no script may run, as in the PDF viewer.
  const fromMenu = click?.selectionText && !click.editable ? [{ text: click.selectionText }] : [];
  const target = { tabId, allFrames: true };
  try {
    await chrome.scripting.executeScript({ target, injectImmediately: true, files: ["page.js"] });
  } catch (error) {
    if (fromMenu.length > 0) return fromMenu;
    throw new Error("The browser does not let extensions read this page.", { cause: error });
  }

  // Reading need not wait for the colours, nor fail without them.
  chrome.scripting.insertCSS({ target, files: ["page.css"] }).catch(() => {});

  const selections = await collect(tabId, "selection");
  const chosen = click ? selections.find((frame) => frame.frameId === click.frameId) : focusedFrame(selections);
  const selected = paragraphsOf(chosen, new Set());
  if (selected.length > 0) return selected;
  if (fromMenu.length > 0) return fromMenu;

  const frames = await collect(tabId, "page");
  return paragraphsOf(frames.find((frame) => frame.frameId === 0), new Set(frames));
}

/**
 * @param {number} tabId
 * @param {Paragraph} paragraph
 * @param {SpokenEvent} [word] Without it the highlight is removed.
 */
function highlight(tabId, { place }, word) {
  if (!place) return;
  const target = { tabId, documentIds: [place.documentId] };
  const done = word
    ? chrome.scripting.executeScript({
        target,
        injectImmediately: true,
        func: (block, start, length) => sapiVoicesPage.highlight(block, start, length),
        args: [place.block, word.start, word.length],
      })
    : chrome.scripting.executeScript({ target, injectImmediately: true, func: () => sapiVoicesPage.clear() });
  // The frame may have gone since its text was taken.
  done.catch(() => {});
}

/**
 * Reads the selection or, if there is none, the page.
 * @param {number} tabId
 * @param {chrome.contextMenus.OnClickData} [click]
 */
export async function readTab(tabId, click) {
  stopReading();
  const thisReading = (reading = { tabId });
  try {
    const [paragraphs, settings] = await Promise.all([findText(tabId, click), loadSettings()]);
    const preferred = Object.values(settings.voices);
    // English and numbers are read by the voice of the text before them or, at first, by the page's.
    let language = await languageOf(paragraphs.map((paragraph) => paragraph.text));
    for (const paragraph of paragraphs) {
      if (reading !== thisReading) return;
      const finished = await speaker
        .speak(
          { text: paragraph.text, language, preferred, rate: settings.rate },
          {
            onChunk: (chunk) => (language = chunk.language),
            onText: (event) => event.kind === "word" && highlight(tabId, paragraph, event),
          },
        )
        .finally(() => highlight(tabId, paragraph));
      if (!finished) return;
    }
  } finally {
    if (reading === thisReading) reading = undefined;
  }
}

export function stopReading() {
  reading = undefined;
  speaker.stop();
}

chrome.tabs.onRemoved.addListener((tabId) => {
  if (tabId === reading?.tabId) stopReading();
});
