// Offers the voices to pages (speechSynthesis) and to other extensions (chrome.tts).

import { listVoices } from "./host.js";
import * as speaker from "./speaker.js";

/** The browser's stop and pause are meant for its own utterances, not for a page that the user is having read. */
let utterances = 0;

export async function offerVoices() {
  const voices = await listVoices();
  // The browser gives a language to the first voice that has it.
  voices.sort((a, b) => Number(b.isDefault) - Number(a.isDefault));
  chrome.ttsEngine.updateVoices(
    voices.map((voice) => ({
      voiceName: `SapiVoices ${voice.name}`,
      lang: voice.language,
      remote: false,
      eventTypes: ["start", "word", "sentence", "marker", "end", "error"],
    })),
  );
}

chrome.ttsEngine.onSpeak.addListener(async (text, options, send) => {
  const utterance = {
    text,
    markup: true,
    voice: options.voiceName?.replace(/^SapiVoices /, ""),
    language: options.lang,
    rate: options.rate,
    // The browser's pitch runs from 0 to 2, which we take as an octave each way.
    pitch: 2 ** ((options.pitch ?? 1) - 1),
    volume: options.volume,
  };
  utterances++;
  try {
    send({ type: "start", charIndex: 0 });
    await speaker.speak(utterance, {
      onText: (event) => send({ type: event.kind, charIndex: event.start, length: event.length }),
    });
    // An interrupted utterance must end too, or the browser's queue would wait for ever.
    send({ type: "end", charIndex: text.length });
  } catch (error) {
    send({ type: "error", errorMessage: String(error) });
  } finally {
    utterances--;
  }
});

chrome.ttsEngine.onStop.addListener(() => utterances > 0 && speaker.stop());
chrome.ttsEngine.onPause.addListener(() => utterances > 0 && speaker.pause());
chrome.ttsEngine.onResume.addListener(() => utterances > 0 && speaker.resume());
