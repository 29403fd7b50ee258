// The connection to `sapivoices`, which answers each request once and in order.

const hostName = "org.sapivoices.engine";
const idleMilliseconds = 5 * 60 * 1000;
const sampleLength = 20000;

/** @type {chrome.runtime.Port | undefined} */
let port;
/** @type {{resolve: (reply: any) => void, reject: (error: Error) => void}[]} */
const waiting = [];
/** @type {ReturnType<typeof setTimeout> | undefined} */
let idleTimer;
let held = false;

function connect() {
  const opened = chrome.runtime.connectNative(hostName);
  opened.onMessage.addListener((reply) => {
    const pending = waiting.shift();
    if (reply.error) pending?.reject(new Error(reply.error));
    else pending?.resolve(reply);
  });
  opened.onDisconnect.addListener(() => {
    const cause = chrome.runtime.lastError?.message ?? "It closed.";
    const error = new Error(`SapiVoices did not answer. ${cause} Run "sapivoices browser register" and try again.`);
    port = undefined;
    for (const pending of waiting.splice(0)) pending.reject(error);
  });
  return opened;
}

function closeWhenIdle() {
  clearTimeout(idleTimer);
  if (held) return;
  idleTimer = setTimeout(() => {
    port?.disconnect();
    port = undefined;
  }, idleMilliseconds);
}

/** @param {object} message */
function request(message) {
  return new Promise((resolve, reject) => {
    port ??= connect();
    port.postMessage(message);
    waiting.push({ resolve, reject });
    closeWhenIdle();
  });
}

/**
 * An open port keeps the service worker alive, and with it the place where speech was paused.
 * @param {boolean} hold
 */
export function holdOpen(hold) {
  held = hold;
  closeWhenIdle();
}

/** @returns {Promise<Voice[]>} */
export async function listVoices() {
  return (await request({ type: "voices" })).voices;
}

/**
 * @param {Utterance} utterance
 * @param {number} from The character to start at.
 * @returns {Promise<Chunk>}
 */
export function firstChunk(utterance, from) {
  // The host refuses half a surrogate pair, which a selection can hold.
  return request({ ...utterance, text: utterance.text.toWellFormed(), type: "speak", from });
}

/** @returns {Promise<Chunk>} */
export function nextChunk() {
  return request({ type: "more" });
}

/**
 * The language whose script most of a page's opening is in or, failing that, the browser's.
 * @param {string[]} paragraphs
 * @returns {Promise<string>}
 */
export async function languageOf(paragraphs) {
  const text = paragraphs.join(" ").slice(0, sampleLength).toWellFormed();
  return (await request({ type: "language", text })).language ?? chrome.i18n.getUILanguage();
}
