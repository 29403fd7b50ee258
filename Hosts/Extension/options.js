import { listVoices } from "./host.js";
import { loadSettings, saveSettings } from "./settings.js";

const problem = /** @type {HTMLElement} */ (document.getElementById("problem"));
const rate = /** @type {HTMLInputElement} */ (document.getElementById("rate"));
const settings = await loadSettings();

async function showPendingProblem() {
  const pending = await chrome.storage.session.get("problem");
  if (!pending.problem) return;
  problem.textContent = String(pending.problem);
  await chrome.storage.session.remove("problem");
}

function showRate() {
  rate.valueAsNumber = settings.rate;
  rate.addEventListener("change", () => {
    if (!rate.reportValidity()) return;
    settings.rate = rate.valueAsNumber;
    void saveSettings(settings);
  });
}

async function showKeys() {
  for (const { description, shortcut } of await chrome.commands.getAll()) {
    if (!description) continue;
    const item = document.createElement("li");
    item.textContent = `${description}: ${shortcut || "no key"}`;
    document.getElementById("keys")?.append(item);
  }
}

/** @param {Voice[]} voices */
function showVoices(voices) {
  const languageNames = new Intl.DisplayNames("en", { type: "language" });
  for (const language of new Set(voices.map((voice) => voice.language))) {
    const choice = document.createElement("select");
    for (const voice of voices.filter((candidate) => candidate.language === language)) {
      const isChosen = language in settings.voices ? settings.voices[language] === voice.name : voice.isDefault;
      choice.add(new Option(voice.name, voice.name, isChosen, isChosen));
    }

    choice.addEventListener("change", () => {
      settings.voices[language] = choice.value;
      void saveSettings(settings);
    });
    const label = document.createElement("label");
    label.append(`${languageNames.of(language)} voice `, choice);
    document.getElementById("voices")?.append(label);
  }
}

chrome.storage.session.onChanged.addListener(showPendingProblem);
showRate();
await Promise.all([showPendingProblem(), showKeys()]);
await listVoices().then(showVoices, (error) => (problem.textContent = error.message));
