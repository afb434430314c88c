// Bytes as text that fits in a URL, and compressed.

function fromBase64(text) {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function toBase64(bytes) {
  const binary = Array.from(bytes, byte => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

// This format ends in a checksum, so damage does not go unnoticed.
const PACKING = 'deflate';

async function pack(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(PACKING));
  return toBase64(new Uint8Array(await new Response(stream).arrayBuffer()));
}

// Throws if the text is damaged, or stands for more than `mostBytes`.
async function unpack(packed, mostBytes) {
  const stream = new Blob([fromBase64(packed)]).stream();
  const reader = stream.pipeThrough(new DecompressionStream(PACKING)).getReader();
  const chunks = [];
  for (let size = 0, next; !(next = await reader.read()).done;) {
    size += next.value.length;
    if (size > mostBytes) throw new Error('too large');
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}
