// The grammars that are not shipped. Each of the user's own has a key of its own in localStorage, so
// that tabs do not overwrite one another's. Storage may be refused or full, and the shelf still works.

const GRAMMAR_KEY = 'catparse:grammar:';

// Gives undefined if the browser refuses.
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

class Shelf {
  #grammars = new Map();
  #unstored = new Set();

  // `onChange` is told the id of a grammar that another tab has changed or deleted.
  constructor(onChange) {
    withStorage(Object.keys)?.sort().forEach(key => this.#read(key));
    addEventListener('storage', ({ key }) => {
      const id = this.#read(key ?? '');
      if (id) onChange(id);
    });
  }

  #read(key) {
    if (!key.startsWith(GRAMMAR_KEY)) return null;
    const id = key.slice(GRAMMAR_KEY.length);
    const content = withStorage(storage => deserialise(storage.getItem(key)));
    if (content) this.#grammars.set(id, { ...content, id, kind: 'own' });
    else this.#grammars.delete(id);
    return id;
  }

  get all() {
    return [...this.#grammars.values()];
  }

  get hasUnstoredWork() {
    return this.all.some(({ id, kind }) => kind === 'own' && !this.isStored(id));
  }

  find(id) {
    return this.#grammars.get(id);
  }

  isStored(id) {
    return !this.#unstored.has(id);
  }

  // Makes a new grammar, under a name that no other of its kind has.
  add({ name, roots, files }, kind) {
    const taken = new Set(this.all.filter(other => other.kind === kind).map(other => other.name));
    let free = name;
    for (let number = 2; taken.has(free); number++) free = `${name} ${number}`;
    return this.put({ id: `${Date.now()}-${randomId()}`, name: free, kind, roots, files });
  }

  put(grammar) {
    this.#grammars.set(grammar.id, grammar);
    const isStored = grammar.kind === 'own' && withStorage(storage => {
      storage.setItem(GRAMMAR_KEY + grammar.id, serialise(grammar));
      return true;
    });
    if (isStored) this.#unstored.delete(grammar.id);
    else this.#unstored.add(grammar.id);
    return grammar;
  }

  remove(id) {
    this.#grammars.delete(id);
    withStorage(storage => storage.removeItem(GRAMMAR_KEY + id));
  }
}
