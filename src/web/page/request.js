// From the state to a job for the worker.

// As in the command: plain search can take for ever, and there are five disciplines to wait for.
const MOST_COMPARISON_MICROSECONDS = 2e6;

// word|POS|type, or JSON. A sequent may have bars too, in the types of anaphors.
const looksTagged = line => /^\s*(\{\s*"|[^\s|]+\|[^\s|]+\|)/.test(line) && !/=>|⇒|⊢|\|- /.test(line);

function reportJob({ grammar, input, options }, extraSettings) {
  const settings = { ...settingsOf(options), RANK: 1, FRAGMENT: 1, ...extraSettings };
  if (settings.COMPARE)
    settings.MICROSECONDS = Math.min(settings.MICROSECONDS, MOST_COMPARISON_MICROSECONDS);
  const kind = looksTagged(input) ? CATPARSE.TAGGED_LINE
    : grammar.roots.length > 0 ? CATPARSE.TYPED_LINE : CATPARSE.SEQUENT_LINE;
  return { name: 'report', source: sourceOf(grammar), settings, kind, line: input };
}

// What a job has posted so far, and at last its `result` or `crash`.
class Report {
  grammarMessages = '';
  results = '';
  messages = '';

  add(piece) {
    for (const [name, text] of Object.entries(piece)) this[name] += text;
  }
}
