// Plays chunks without gaps in an offscreen document, since a service worker cannot make sound.

const leadSeconds = 0.03;

/** @type {AudioContext | undefined} */
let context;
let endFrame = 0;
/** @type {Set<AudioScheduledSourceNode>} */
const scheduled = new Set();

/** @param {string} base64 */
function decode(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return Float32Array.from(new Int16Array(bytes.buffer), (sample) => sample / 32768);
}

/**
 * @param {AudioScheduledSourceNode} node
 * @param {PlayerNews} news
 */
function reportWhenEnded(node, news) {
  scheduled.add(node);
  node.connect(node.context.destination);
  node.onended = () => {
    node.disconnect();
    if (scheduled.delete(node)) void chrome.runtime.sendMessage(news);
  };
}

/**
 * @param {number} run
 * @param {Chunk} chunk
 */
function play(run, chunk) {
  // At the voice's own rate, chunks meet on exact samples and do not click.
  const { sampleRate } = chunk;
  if (context?.sampleRate !== sampleRate) {
    void context?.close();
    context = new AudioContext({ sampleRate });
    endFrame = 0;
  }

  const samples = decode(chunk.audio);
  const now = context.currentTime * sampleRate;
  const startFrame = endFrame > now ? endFrame : Math.ceil(now + leadSeconds * sampleRate);
  const buffer = new AudioBuffer({ sampleRate, length: Math.max(1, samples.length) });
  buffer.copyToChannel(samples, 0);
  endFrame = startFrame + buffer.length;

  // Silent nodes time the events by the audio clock, which is never throttled as timers are.
  for (const event of chunk.events) {
    const alarm = new AudioBufferSourceNode(context, { buffer: new AudioBuffer({ sampleRate, length: 1 }) });
    reportWhenEnded(alarm, { type: "reached", run, event });
    alarm.start((startFrame + Math.min(event.sample, buffer.length - 1)) / sampleRate);
  }

  const source = new AudioBufferSourceNode(context, { buffer });
  reportWhenEnded(source, { type: "played", run });
  source.start(startFrame / sampleRate);
}

function silence() {
  for (const node of scheduled) node.stop();
  scheduled.clear();
  endFrame = 0;
}

chrome.runtime.onMessage.addListener((/** @type {PlayerCommand} */ command, _sender, acknowledge) => {
  if (command.type === "play") play(command.run, command.chunk);
  else if (command.type === "silence") silence();
  acknowledge();
});
