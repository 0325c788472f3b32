// JSON that also carries typed arrays, for a transport that cannot clone them.

const ARRAYS = { Uint8Array, Uint16Array, Uint32Array };
const CHUNK = 0x2000;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}

function fromBase64(text: string): ArrayBuffer {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0)).buffer;
}

/** Reads the value from its holder, because a Node Buffer has been through `toJSON` by now. */
function pack(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (!ArrayBuffer.isView(original)) return value;
  const [$array] = Object.entries(ARRAYS).find(([, type]) => original instanceof type) ?? [];
  if (!$array) throw new TypeError(`A ${original.constructor.name} cannot be sent`);
  return { $array, base64: toBase64(new Uint8Array(original.buffer, original.byteOffset, original.byteLength)) };
}

function unpack(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('$array' in value && 'base64' in value)) return value;
  const [, type] = Object.entries(ARRAYS).find(([name]) => name === value.$array) ?? [];
  return type ? new type(fromBase64(String(value.base64))) : value;
}

export function encode(message: unknown): string {
  return JSON.stringify(message, pack);
}

export function decode(text: string): unknown {
  return JSON.parse(text, unpack);
}
