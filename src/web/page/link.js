// The state as the fragment of a link: the options that are not at their defaults, `input`, and last
// either `grammar`, which names a shipped one, or `lexicon`, which holds one. So a link that has lost
// its end is known to be damaged.

class DamagedLink extends Error {}

const packedGrammars = new WeakMap();

async function writeFragment({ grammar, input, options }) {
  const fields = new URLSearchParams(
    Object.entries(options).filter(([name, value]) => value !== DEFAULT_OPTIONS[name]));
  fields.set('input', input);
  if (grammar.kind === 'shipped') {
    fields.set('grammar', grammar.id);
  } else {
    if (!packedGrammars.has(grammar)) packedGrammars.set(grammar, pack(serialise(grammar)));
    fields.set('lexicon', await packedGrammars.get(grammar));
  }
  return `#${fields}`;
}

async function grammarOfLink(fields) {
  if (fields.has('lexicon')) {
    try {
      return deserialise(await unpack(fields.get('lexicon'), 2 * LARGEST_GRAMMAR));
    } catch {
      throw new DamagedLink('its lexicon cannot be read');
    }
  }
  if (!fields.has('grammar')) throw new DamagedLink('it names no grammar');
  const shipped = findShipped(fields.get('grammar'));
  if (!shipped) throw new DamagedLink(`there is no grammar “${fields.get('grammar').slice(0, 40)}”`);
  return shipped;
}

function optionsOfLink(fields) {
  const options = { ...DEFAULT_OPTIONS };
  for (const [name, value] of fields) {
    if (['input', 'grammar', 'lexicon'].includes(name)) continue;
    if (!isOptionValue(name, value))
      throw new DamagedLink(`“${`${name}=${value}`.slice(0, 40)}” is not an option`);
    options[name] = value;
  }
  return options;
}

// The grammar is a shipped one, or { name, roots, files }.
async function readFragment(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  const grammar = await grammarOfLink(fields);
  return { grammar, input: fields.get('input') ?? grammar.input ?? '', options: optionsOfLink(fields) };
}
