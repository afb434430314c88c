// Runs a search for a state, and keeps the results on the screen in step with it.

const FIRST_READINGS = 10;

// A search that ends sooner shows nothing of its progress, so that typing does not make the page flicker.
const PATIENCE_MILLISECONDS = 200;

function whyNothingIsShown({ results, messages, result, crash }, input) {
  if (result?.isUnusable) return 'The lexicon could not be loaded.';
  if (crash || messages || results.includes('<section')) return '';
  return input.trim() ? 'This is a comment, as it begins with # or %.'
    : 'Type a sentence, or a sequent such as A/B, B => A.';
}

class Search {
  #runner = new Runner();
  #editor;
  #onLatex;
  #state = null;
  #report = null;
  #most = FIRST_READINGS;
  #columns = 0;
  #shownInput = null;
  #progress = 0;

  constructor(editor, onLatex) {
    this.#editor = editor;
    this.#onLatex = onLatex;
    byId('stop').onclick = () => this.stop();
    byId('more').onclick = () => this.#showMore();
    new ResizeObserver(debounced(PATIENCE_MILLISECONDS, () => this.#refit())).observe(byId('report'));
  }

  // The state has changed, so whatever is running is of no more use.
  abandon() {
    this.#runner.stop();
    this.#state = null;
    clearInterval(this.#progress);
    byId('results').setAttribute('aria-busy', true);
  }

  async start(state, most = FIRST_READINGS) {
    this.abandon();
    const report = this.#report = new Report();
    this.#state = state;
    this.#most = most;
    this.#columns = columnsOnScreen();
    this.#watch(report);
    const settings = { FORMAT: CATPARSE.HTML, EXPLAIN: 1, MAX: most, WIDTH: this.#columns };
    const { result, crash } = await this.#runner.run(reportJob(state, settings), piece => report.add(piece));
    Object.assign(report, { result, crash });
    this.#finish(whyNothingIsShown(report, state.input));
  }

  stop() {
    if (!this.#runner.isBusy) return;
    this.#runner.stop();
    this.#finish('Stopped before the search was finished.');
  }

  #watch(report) {
    const started = performance.now();
    let shown = null;
    this.#progress = setInterval(() => {
      if (shown === null) announce('Searching');
      if (shown !== report.results) this.#show();
      shown = report.results;
      byId('status').textContent = `Searching… ${Math.floor((performance.now() - started) / 1000)} s`;
      byId('stop').hidden = false;
      byId('more').hidden = true;
    }, PATIENCE_MILLISECONDS);
  }

  #show() {
    const state = this.#state;
    const { grammarMessages, messages } = this.#report;
    const slips = parseDiagnostics(messages).filter(({ path, line }) => path && line);
    this.#editor.showProblems([...parseDiagnostics(grammarMessages), ...slips]);
    showReport(this.#report, {
      itemFor: diagnostic => this.#editor.problemItem(diagnostic),
      onLatex: (reading, hasFigure) => this.#onLatex(state, reading, hasFigure),
      keepsFolds: state.input === this.#shownInput,
    });
    this.#shownInput = state.input;
  }

  #finish(status) {
    clearInterval(this.#progress);
    this.#show();
    const { result } = this.#report;
    if (document.activeElement === byId('stop')) byId('input').focus();
    byId('stop').hidden = true;
    byId('more').hidden =
      !result || result.isComplete || readingsIn(byId('report')).length < this.#most;
    byId('status').textContent = status;
    byId('results').setAttribute('aria-busy', false);
    announce(describeResults());
  }

  async #showMore() {
    if (!this.#state) return;
    const shown = this.#most;
    await this.start(this.#state, 3 * shown);
    readingsIn(byId('report'))[shown]?.querySelector('summary, button').focus();
  }

  // A search that was stopped or met a limit is not worth repeating for the sake of a width.
  #refit() {
    const result = this.#report?.result;
    const hasFigures = result && !result.message && byId('report').querySelector('details');
    if (this.#state && hasFigures && columnsOnScreen() !== this.#columns)
      this.start(this.#state, this.#most);
  }
}
