// Uses the extension as a person would, with the real engine. ChromiumTests.cs prepares the profile and runs this.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, beforeEach, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { openDesktop } from "./desktop.js";
import { serveWebmail } from "./webmail.js";

const { EXTENSION = "", RESULTS = "" } = process.env;
const keys = { read: "alt+shift+s", pause: "alt+shift+d", stop: "alt+shift+q" };
const lastSentence = "Денес отидов на училиште со другарите.";

const address = await serveWebmail();
const { browser, worker, xdotool, close } = await openDesktop(EXTENSION);
const page = browser.pages()[0];
after(close);

/** Keeps the messages between the service worker and the player. */
const traffic = await worker.evaluateHandle(() => {
  /** @type {{type: string, chunk?: {language: string, audio: string, last: boolean}, event?: {kind: string, start: number}}[]} */
  const messages = [];
  chrome.runtime.onMessage.addListener((news) => void messages.push(news));
  chrome.runtime.sendMessage = new Proxy(chrome.runtime.sendMessage, {
    apply: (send, runtime, args) => (messages.push(args[0]), Reflect.apply(send, runtime, args)),
  });
  return messages;
});

const chunks = async () => (await traffic.jsonValue()).flatMap((message) => message.chunk ?? []);
const wordStarts = async () => (await traffic.jsonValue()).flatMap(({ event }) => (event?.kind === "word" ? [event.start] : []));
const forget = () => traffic.evaluate((messages) => void messages.splice(0));
const frame = (/** @type {string} */ name) => page.frame(name) ?? assert.fail(`There is no frame ${name}.`);

/** @param {import("playwright-core").Frame} where */
const highlighted = (where) => where.evaluate(() => [...(CSS.highlights.get("sapivoices-word") ?? [])].join(""));

/**
 * @param {string} what
 * @param {() => Promise<unknown>} holds
 */
async function until(what, holds) {
  for (const deadline = Date.now() + 30000; !(await holds()); await sleep(25)) {
    assert.ok(Date.now() < deadline, `Timed out waiting until ${what}.`);
  }
}

/** @param {number} count */
function untilParagraphsPlayed(count) {
  return until(`${count} paragraphs were played`, async () => {
    const played = (await traffic.jsonValue()).filter((message) => message.type === "played").length;
    const sent = await chunks();
    return sent.filter((chunk) => chunk.last).length >= count && played === sent.length;
  });
}

/**
 * @param {import("playwright-core").Locator} paragraph
 * @param {string} words
 */
async function select(paragraph, words) {
  await paragraph.click();
  await paragraph.evaluate((element, wanted) => {
    const [node, start] = [element.childNodes[0], element.textContent.indexOf(wanted)];
    getSelection()?.setBaseAndExtent(node, start, node, start + wanted.length);
  }, words);
}

beforeEach(async () => {
  await page.goto(address);
  await forget();
});

test("the shortcut reads each visible frame in order, in its script's voice, and no password", async () => {
  const markup = await page.content();
  await page.locator("#password").selectText();
  xdotool("key", keys.read);

  await until("a word is highlighted in the message", () => highlighted(frame("message")));
  await untilParagraphsPlayed(4);

  assert.deepEqual((await chunks()).filter((chunk) => chunk.last).map((chunk) => chunk.language), ["km", "th", "si", "mk"]);
  assert.deepEqual((await wordStarts()).slice(-6), [...lastSentence.matchAll(/\S+/g)].map((word) => word.index));
  await until("the highlight is gone", async () => !(await highlighted(page.mainFrame())));
  assert.equal(await page.content(), markup);
});

test("the context menu reads only the selection", async () => {
  const body = frame("message").locator("#body");
  await select(body, "ไปโรงเรียนกับเพื่อน");
  xdotool("key", "Menu");
  await sleep(1500);
  // Our entry stands just above Inspect, which is last.
  xdotool("key", "--delay", "200", "Up", "Up", "Return");

  await untilParagraphsPlayed(1);

  writeFileSync(join(RESULTS, "selection.pcm"), Buffer.concat((await chunks()).map((chunk) => Buffer.from(chunk.audio, "base64"))));
});

test("the keyboard pauses, resumes at the highlighted word, and stops", async () => {
  await worker.evaluate(() => chrome.storage.local.set({ rate: 0.5 }));
  await select(page.locator("#last"), lastSentence);
  xdotool("key", keys.read);
  await until("the second word is heard", async () => (await wordStarts()).length >= 2);
  await page.evaluate(() => getSelection()?.removeAllRanges());

  xdotool("key", keys.pause);
  await until("it is silenced", async () => (await traffic.jsonValue()).some((message) => message.type === "silence"));
  await sleep(300);
  await forget();
  await page.screenshot({ path: join(RESULTS, "reading.png") });
  await sleep(1000);
  const word = await highlighted(page.mainFrame());
  assert.deepEqual(await traffic.jsonValue(), []);
  assert.ok(lastSentence.split(" ").slice(1).includes(word), `"${word}" is highlighted.`);

  xdotool("key", keys.pause);
  await until("it goes on", async () => (await wordStarts()).length > 0);
  assert.equal((await wordStarts())[0], lastSentence.indexOf(` ${word}`) + 1);

  xdotool("key", keys.stop);
  await until("the highlight is gone", async () => !(await highlighted(page.mainFrame())));
  assert.ok((await traffic.jsonValue()).some((message) => message.type === "silence"));
});

test("a page can list the voices and speak with one", async () => {
  await page.click("h1");
  await page.waitForFunction(() => speechSynthesis.getVoices().some((voice) => voice.name.startsWith("SapiVoices")));

  const { languages, words } = await page.evaluate(async () => {
    const voices = speechSynthesis.getVoices().filter((voice) => voice.name.startsWith("SapiVoices") && voice.localService);
    const utterance = new SpeechSynthesisUtterance("Денес отидов дома");
    utterance.voice = voices.find((voice) => voice.lang === "mk") ?? null;
    /** @type {string[]} */
    const heard = [];
    utterance.onboundary = (event) => event.name === "word" && heard.push(utterance.text.slice(event.charIndex).slice(0, event.charLength));
    await new Promise((resolve, reject) => speechSynthesis.speak(Object.assign(utterance, { onend: resolve, onerror: reject })));
    return { languages: [...new Set(voices.map((voice) => voice.lang))].sort(), words: heard };
  });

  assert.deepEqual(languages, ["km", "mk", "si", "th"]);
  assert.deepEqual(words, ["Денес", "отидов", "дома"]);
});

test("a page that cannot be read says so in an alert, beside the settings", async () => {
  await page.goto("chrome://version");
  const opened = browser.waitForEvent("page");
  xdotool("key", keys.read);
  const settings = await opened;

  await settings.getByRole("alert").getByText("does not let extensions read").waitFor();
  await settings.getByLabel("Khmer voice").waitFor();
  await settings.getByLabel("Speed").fill("2.5");
  await settings.keyboard.press("Tab");
  await until("the speed is saved", async () => (await worker.evaluate(() => chrome.storage.local.get("rate"))).rate === 2.5);
  await settings.screenshot({ path: join(RESULTS, "settings.png") });
});
