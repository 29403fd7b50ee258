// Speaks one utterance at a time: pulls chunks from the host and feeds them to the player.

import { firstChunk, holdOpen, nextChunk } from "./host.js";

const chunksAhead = 3;

/**
 * @typedef {object} Speech
 * @property {Utterance} utterance
 * @property {SpeechListener} listener
 * @property {number} position The start of the word being heard, where speech resumes.
 * @property {boolean} paused
 * @property {(finished: boolean) => void} resolve
 * @property {(error: unknown) => void} reject
 */

/** @type {Speech | undefined} */
let speech;
/** Numbers each unbroken stretch of sound, so that late news of an earlier one is ignored. */
let run = 0;
let unplayed = 0;
let wake = () => {};
/** @type {Promise<void> | undefined} */
let opening;

/** The browser closes the player after half a minute of silence. */
async function openPlayer() {
  if (await chrome.offscreen.hasDocument()) return;
  await chrome.offscreen.createDocument({ url: "player.html", reasons: ["AUDIO_PLAYBACK"], justification: "Plays speech." });
}

/**
 * @param {number} thisRun
 * @param {Chunk} chunk
 */
async function play(thisRun, chunk) {
  await (opening ??= openPlayer().finally(() => (opening = undefined)));
  if (thisRun !== run) return;
  unplayed++;
  await chrome.runtime.sendMessage({ type: "play", run, chunk });
}

/** @param {Speech} current */
async function stream(current) {
  const thisRun = run;
  try {
    let chunk = await firstChunk(current.utterance, current.position);
    while (thisRun === run) {
      current.listener.onChunk?.(chunk);
      await play(thisRun, chunk);
      while (thisRun === run && unplayed >= (chunk.last ? 1 : chunksAhead)) {
        await new Promise((resolve) => (wake = () => resolve(undefined)));
      }
      if (thisRun !== run) return;
      if (chunk.last) return release()?.resolve(true);
      chunk = await nextChunk();
    }
  } catch (error) {
    if (thisRun !== run) return;
    silence();
    release()?.reject(error);
  }
}

function silence() {
  run++;
  unplayed = 0;
  wake();
  // If the player is closed, all is silent already.
  chrome.runtime.sendMessage({ type: "silence" }).catch(() => {});
}

function release() {
  const released = speech;
  speech = undefined;
  holdOpen(false);
  return released;
}

/**
 * Interrupts whatever is being said.
 * @param {Utterance} utterance
 * @param {SpeechListener} listener
 * @returns {Promise<boolean>} Whether it was heard to its end.
 */
export function speak(utterance, listener) {
  stop();
  holdOpen(true);
  return new Promise((resolve, reject) => {
    speech = { utterance, listener, position: 0, paused: false, resolve, reject };
    void stream(speech);
  });
}

export function stop() {
  if (!speech) return;
  silence();
  release()?.resolve(false);
}

export function pause() {
  if (!speech || speech.paused) return;
  speech.paused = true;
  silence();
}

export function resume() {
  if (!speech?.paused) return;
  speech.paused = false;
  void stream(speech);
}

export function state() {
  if (!speech) return "idle";
  return speech.paused ? "paused" : "speaking";
}

chrome.runtime.onMessage.addListener((/** @type {PlayerNews} */ news) => {
  if (!speech || news.run !== run) return;
  if (news.type === "played") {
    unplayed--;
    wake();
    return;
  }

  if (news.event.kind === "word") speech.position = news.event.start;
  speech.listener.onText(news.event);
});
