// The options, under their names in a link, and the settings of catparse.h that they stand for. An
// option is a switch, a text, or has choices, of which the first is the default unless one is given.

// Each choice is [label, settings], under its value in a link.
const among = (setting, choices) => Object.fromEntries(Object.entries(choices).map(
  ([value, [label, constant]]) => [value, [label, { [setting]: CATPARSE[constant] }]]));

const amounts = (setting, unit, scale, numbers) => Object.fromEntries(numbers.map(
  number => [number, [`${number} ${unit}`, { [setting]: number * scale }]]));

const OPTIONS = {
  view: {
    choices: {
      ...among('VIEW', {
        sequent: ['Sequent proof', 'SEQUENT_PROOF'],
        natural: ['Natural deduction', 'NATURAL_DEDUCTION'],
        links: ['Axiom links', 'AXIOM_LINKS'],
      }),
      compare: ['Compare disciplines', { COMPARE: 1 }],
    },
  },
  'full-sequents': { label: 'Full sequents', switch: 'FULL_SEQUENTS' },
  'no-meanings': { label: 'No meanings', switch: 'NO_MEANINGS' },
  'type-names': { label: 'Names of types', switch: 'KEEP_TYPE_NAMES' },
  'no-features': { label: 'No features', switch: 'NO_FEATURES' },
  'all-features': { label: 'All features', switch: 'ALL_FEATURES' },
  curried: { label: 'Curried meanings', switch: 'CURRIED' },
  realize: { label: 'The input is an abstract term', switch: 'REALIZE' },
  calculus: {
    label: 'Calculus',
    choices: among('CALCULUS', {
      lexicon: ['as the lexicon says', 'GRAMMAR_CALCULUS'],
      DA: ['DA: displacement', 'DA'],
      L: ['L: Lambek', 'L'],
      NL: ['NL: non-associative', 'NL'],
    }),
  },
  brackets: {
    label: 'Brackets',
    choices: {
      ...among('INFER_BRACKETS', {
        lexicon: ['as the lexicon says', 'LEXICON_BRACKETS'],
        infer: ['infer them', 'INFERRED_BRACKETS'],
        typed: ['only those typed', 'TYPED_BRACKETS'],
      }),
      ignore: ['ignore them', { IGNORE_BRACKETS: 1 }],
    },
  },
  engine: {
    label: 'Engine',
    choices: among('ENGINE', {
      any: ['whichever suits', 'ANY_ENGINE'],
      sequent: ['sequent', 'SEQUENT'],
      nets: ['nets', 'NETS'],
      chart: ['chart', 'CHART'],
      clauses: ['clauses', 'CLAUSES'],
    }),
  },
  search: {
    label: 'Search discipline',
    choices: among('SEARCH', {
      focused: ['focused', 'FOCUSED'],
      strong: ['strong', 'STRONG'],
      weak: ['weak', 'WEAK'],
      uniform: ['uniform', 'UNIFORM'],
      plain: ['plain', 'PLAIN'],
    }),
  },
  timeout: {
    label: 'Time limit',
    choices: amounts('MICROSECONDS', 's', 1e6, [1, 10, 60, 600]),
    initial: '10',
  },
  memory: {
    label: 'Memory limit',
    choices: amounts('MEMORY_BYTES', 'MiB', 1 << 20, [16, 256, 1024]),
    initial: '256',
  },
  'acg-lexicon': { label: 'Lexicon of an .acg file', text: 'LEXICON' },
};

const DEFAULT_OPTIONS = Object.fromEntries(Object.entries(OPTIONS).map(([name, option]) =>
  [name, option.choices ? option.initial ?? Object.keys(option.choices)[0] : '']));

// A switch that is on has this value, and one that is off is empty.
const ON = 'yes';

function isOptionValue(name, value) {
  if (!Object.hasOwn(OPTIONS, name)) return false;
  const option = OPTIONS[name];
  if (option.choices) return Object.hasOwn(option.choices, value);
  return Boolean(option.text) || value === ON;
}

function settingsOf(options) {
  const settings = {};
  for (const [name, value] of Object.entries(options).filter(([, value]) => value.trim())) {
    const option = OPTIONS[name];
    if (option.choices) Object.assign(settings, option.choices[value][1]);
    else if (option.text) settings[option.text] = value.trim();
    else settings[option.switch] = 1;
  }
  return settings;
}
