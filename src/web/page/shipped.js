// The grammars that come with the page, and their examples.

const SHIPPED_FILES = new Map(Array.from(
  byId('grammars').content.querySelectorAll('pre'), pre => [pre.dataset.path, pre.textContent]));

const SEQUENT_EXAMPLES = [
  'N, (N\\S)/N, N => S',
  'N => S/(N\\S)',
  'A/B, B/C => A/C',
  'S/(N\\S), (N\\S)/N, (S/N)\\S => S',
  '(S↑N)↓S, (N\\S)/N, (S↑N)↓S => S',
  'A & B => A ⊕ B',
  '*S/(N\\S) => N',
].map(line => exampleOf(line, ''));

// Of a line of a corpus, only the sentence and its goal are typed.
function exampleOf(line, topic) {
  const [, star, input] = line.match(/^(?:\([^)]*\) +)?(\*?)(.*?)(?: +: +\d+)? *$/);
  return { topic, input, label: star + input.replace(/\|\S*/g, '') };
}

// A comment of the form `# ---- Topic` heads the examples below it.
function examplesIn(corpus) {
  let topic = '';
  return corpus.split('\n').flatMap(line => {
    topic = line.match(/^# -+ (.*)/)?.[1] ?? topic;
    return /^\s*(#|$)/.test(line) ? [] : [exampleOf(line, topic)];
  });
}

// A shipped file begins with a comment that says what it is, and a command to try.
function shippedGrammar(path) {
  const id = path.replace(/\.\w+$/, '');
  const text = SHIPPED_FILES.get(path);
  const opening = text.split(/\n#?\n/)[0].replace(/^(#|\(\*)/gm, '').replace(/\s+/g, ' ').trim();
  const examples = examplesIn(SHIPPED_FILES.get(`${id}.corpus`) ?? SHIPPED_FILES.get(`${id}.tagged`) ?? '');
  const [, sentence, goal] = text.match(/ catparse \S+ "(.*)"(?: (\w+))?/) ?? [];
  const input = sentence ? sentence + (goal ? ` : ${goal}` : '') : examples[0]?.input ?? '';
  const about = opening.replace(/ Try$/, '').replace(/:$/, '.');
  return { id, name: id, kind: 'shipped', roots: [path], files: new Map(), about, examples, input };
}

const SHIPPED_GRAMMARS = [
  ...[...SHIPPED_FILES.keys()].filter(path => /^[^/]+\.(lex|acg)$/.test(path)).map(shippedGrammar),
  {
    id: 'none',
    name: 'none (only sequents)',
    kind: 'shipped',
    roots: [],
    files: new Map(),
    about: 'With no lexicon, a sequent may have any atoms.',
    examples: SEQUENT_EXAMPLES,
    input: SEQUENT_EXAMPLES[0].input,
  },
];

const findShipped = id => SHIPPED_GRAMMARS.find(grammar => grammar.id === id);
