// A grammar is { id, name, kind, roots, files }, and never changes. `roots` are the paths that the
// command would be given. `files` maps paths to texts, and lies over the shipped files. The kind is
// 'shipped', 'linked' (from a link, and not yet edited) or 'own'.

const LARGEST_GRAMMAR = 16 << 20;

const textOf = (grammar, path) => grammar.files.get(path) ?? SHIPPED_FILES.get(path);

const baseName = path => path.slice(path.lastIndexOf('/') + 1);

// The paths that a file's %include lines name, as the library finds them.
function includedBy(path, text) {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  return Array.from(text.matchAll(/^[ \t]*%include[ \t]+(?:["“](.+?)["”]|(\S+))/gm),
                    ([, quoted, bare]) => (quoted ?? bare).replace(/^(?!\/)/, () => folder));
}

// The paths to offer in the editor. A link hides no file.
function pathsOf(grammar) {
  const paths = new Set(grammar.roots);
  for (const path of paths)
    for (const included of includedBy(path, textOf(grammar, path)))
      if (textOf(grammar, included) !== undefined) paths.add(included);
  return [...new Set([...paths, ...grammar.files.keys()])];
}

// The shipped grammar whose examples suit this one, if there is one.
function relativeOf(grammar) {
  if (grammar.kind === 'shipped') return grammar;
  const paths = pathsOf(grammar);
  return SHIPPED_GRAMMARS.find(shipped => paths.includes(shipped.roots[0]));
}

const randomId = () => crypto.getRandomValues(new Uint32Array(2)).join('-');

// What the worker needs to load a grammar. It keeps the last, which it knows by the key.
const sources = new WeakMap();
function sourceOf(grammar) {
  if (!sources.has(grammar)) {
    // A file of the user's also hides a shipped folder of its name.
    const shipped = [...SHIPPED_FILES].filter(([path]) => !grammar.files.has(path.split('/')[0]));
    const files = new Map([...shipped, ...grammar.files]);
    sources.set(grammar, { key: randomId(), roots: grammar.roots, files });
  }
  return sources.get(grammar);
}

const serialise = ({ name, roots, files }) => JSON.stringify({ name, roots, files: [...files] });

const haveSameContent = (a, b) => serialise({ ...a, name: '' }) === serialise({ ...b, name: '' });

// Gives { name, roots, files }, or throws. The text may be anyone's.
function deserialise(json) {
  const { name, roots, files } = JSON.parse(json);
  const content = { name, roots, files: new Map(files) };
  const texts = [name, ...roots, ...content.files.keys(), ...content.files.values()];
  if (!Array.isArray(roots) || roots.length === 0 || texts.some(text => typeof text !== 'string') ||
      roots.some(path => textOf(content, path) === undefined))
    throw new Error('not a grammar');
  return content;
}
