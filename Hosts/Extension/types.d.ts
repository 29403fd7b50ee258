// What the extension's parts, and the native host, say to each other.

interface Voice {
  name: string;
  language: string;
  isDefault: boolean;
}

interface Utterance {
  text: string;
  /** Whether the text may be an SSML document. Text taken from a page never is. */
  markup?: boolean;
  /** The voice's name. Without it the text's script chooses. */
  voice?: string;
  /** The language for text in none of our scripts. */
  language?: string;
  /** Names of the voices that the user likes best. */
  preferred?: string[];
  rate?: number;
  pitch?: number;
  volume?: number;
}

interface SpokenEvent {
  kind: "word" | "sentence" | "marker";
  /** Counts from the start of its chunk. */
  sample: number;
  start: number;
  length: number;
}

interface Chunk {
  language: string;
  sampleRate: number;
  /** 16-bit little-endian samples, in Base64. */
  audio: string;
  events: SpokenEvent[];
  last: boolean;
}

type PlayerCommand = { type: "play"; run: number; chunk: Chunk } | { type: "silence" };
type PlayerNews = { type: "reached"; run: number; event: SpokenEvent } | { type: "played"; run: number };

interface SpeechListener {
  onText(event: SpokenEvent): void;
  onChunk?(chunk: Chunk): void;
}

interface FrameText {
  /** The frame's place among its ancestors' frames, such as "/0/2"; empty for the top. */
  path: string;
  /** The path of the child frame that holds the focus, if one does. */
  focusedChild?: string;
  /** Paragraphs and child frames, in reading order. */
  items: ({ block: number; text: string } | { frame: string })[];
}

interface PageReader {
  collect(scope: "selection" | "page"): FrameText;
  highlight(block: number, start: number, length: number): void;
  clear(): void;
}

declare var sapiVoicesPage: PageReader;
