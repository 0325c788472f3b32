const PITCH_HZ = 1940;
const LENGTH_S = 0.1;
const VOLUME = 0.08;
/** A tone that starts or stops at once clicks. */
const FADE_S = 0.003;
const REST_AFTER_MS = 2000;

let speaker: { readonly audio: AudioContext; readonly volume: AudioParam } | undefined;
let rest: number | undefined;

function connect(): NonNullable<typeof speaker> {
  const audio = new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: PITCH_HZ });
  const gate = new GainNode(audio, { gain: 0 });
  tone.connect(gate).connect(audio.destination);
  tone.start();
  return { audio, volume: gate.gain };
}

/** There is one tone, and ringing only holds its gate open, so that bells in a row run together. */
export function ringBell(): void {
  const { audio, volume } = (speaker ??= connect());
  void audio.resume();
  const now = audio.currentTime;
  volume.cancelScheduledValues(now);
  volume.setTargetAtTime(VOLUME, now, FADE_S);
  volume.setTargetAtTime(0, now + LENGTH_S, FADE_S);
  // A running audio context keeps the computer busy.
  clearTimeout(rest);
  rest = window.setTimeout(() => audio.suspend(), REST_AFTER_MS);
}
