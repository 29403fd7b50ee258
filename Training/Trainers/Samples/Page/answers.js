// Keeps a listener's answers while they work, and saves them as a file. Nothing leaves the computer.

const form = /** @type {HTMLFormElement} */ (document.querySelector("form"));
const notice = /** @type {HTMLElement} */ (document.querySelector("[role=status]"));
const { language = "", edition = "" } = form.dataset;
const draftKey = `sapivoices-listening-${language}-${edition}`;

/** @returns {Record<string, string>} */
const answers = () => Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));

function keepDraft() {
  try {
    localStorage.setItem(draftKey, JSON.stringify(answers()));
  } catch {
    // A private window may refuse storage; the test then has to be taken in one sitting.
  }
}

function restoreDraft() {
  try {
    for (const [name, value] of Object.entries(JSON.parse(localStorage.getItem(draftKey) ?? "{}"))) {
      const field = form.elements.namedItem(name);
      if (field && "value" in field) field.value = value;
    }
  } catch {
    // As above.
  }
}

/** @param {SubmitEvent} event */
function save(event) {
  event.preventDefault();
  const given = answers();
  const questions = [...form.querySelectorAll("fieldset")].map(({ dataset: { name = "", kind, voice, rate, spoken } }) => ({
    kind,
    voice,
    rate: Number(rate),
    spoken,
    answer: given[name]?.trim() || null,
  }));
  const result = { format: 1, language, edition, listener: given.listener, comments: given.comments, questions };

  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([JSON.stringify(result, null, 2)], { type: "application/json" }));
  link.download = `sapivoices-answers-${language}.json`;
  link.click();
  const answered = questions.filter(({ answer }) => answer !== null).length;
  notice.textContent = `Saved ${answered} of ${questions.length} answers as ${link.download}, in your downloads. Please send that file to whoever gave you this test.`;
}

/**
 * Enter in a text box would otherwise save the file too early.
 * @param {KeyboardEvent} event
 */
function holdEnter(event) {
  if (event.key === "Enter" && event.target instanceof HTMLInputElement) event.preventDefault();
}

restoreDraft();
form.addEventListener("input", keepDraft);
form.addEventListener("keydown", holdEnter);
form.addEventListener("submit", save);
