// Grammars from the user's files, and to them.

class UnreadableFile extends Error {}

// Plain UTF-8 is kept as it is. Anything else is for the library, which knows more encodings.
async function decodeFile(file, runner) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  if (!/[\0\uFFFD]/.test(text)) return { text: text.replace(/\r\n?/g, '\n'), warning: '' };
  const { result, crash } = await runner.run({ name: 'decode', bytes });
  if (crash || result.failure) throw new UnreadableFile(`${file.name}: ${crash?.text ?? result.failure}`);
  return { text: result.text, warning: result.warning && `${file.name}: ${result.warning}` };
}

// A browser tells the names of files and not their folders. So one that another includes goes where
// that one looks for it, and the rest are roots. `texts` maps names to texts.
function arrangeFiles(texts) {
  const included = new Set([...texts].flatMap(([name, text]) =>
    includedBy(name, text).filter(path => baseName(path) !== name).map(baseName)));
  const tops = [...texts.keys()].filter(name => !included.has(name));
  const roots = tops.length ? tops : [...texts.keys()].slice(0, 1);
  const files = new Map(roots.map(name => [name, texts.get(name)]));
  const placed = new Set(roots);
  for (const [path, text] of files)
    for (const inner of includedBy(path, text)) {
      const name = baseName(inner);
      if (texts.has(name) && !placed.has(name)) files.set(inner, texts.get(name));
      placed.add(name);
    }
  return { name: roots[0], roots, files };
}

// Gives { content, warnings }, or throws.
async function openFiles(files, runner) {
  if (files.reduce((size, file) => size + file.size, 0) > LARGEST_GRAMMAR)
    throw new UnreadableFile(`this page opens at most ${LARGEST_GRAMMAR >> 20} MiB`);
  const texts = new Map();
  const warnings = [];
  for (const file of files) {
    const { text, warning } = await decodeFile(file, runner);
    texts.set(file.name, text);
    if (warning) warnings.push(warning);
  }
  return { content: arrangeFiles(texts), warnings };
}

function saveFile(path, text) {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  element('a', { href, download: baseName(path) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
