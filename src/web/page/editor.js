// The lexicon's panel: one file of a grammar in a text area, with line numbers, and its problems.

class Editor {
  #area = byId('text');
  #grammar = null;
  #path = null;
  #problems = [];

  // `onEdit` is given the path and the new text.
  constructor(onEdit) {
    this.#area.oninput = () => onEdit(this.#path, this.#area.value);
    this.#area.onscroll = () => this.#drawMargin();
    new ResizeObserver(() => this.#drawMargin()).observe(this.#area);
    byId('file').onchange = ({ target }) => this.#showFile(target.value);
    byId('toggle').onclick = () => this.setOpen(byId('lexicon').hidden);
  }

  get path() {
    return this.#path;
  }

  setOpen(isOpen) {
    byId('lexicon').hidden = !isOpen;
    byId('toggle').setAttribute('aria-expanded', isOpen);
  }

  // `isSame` says that this is a later state of the grammar that is shown.
  show(grammar, isSame) {
    this.#grammar = grammar;
    const paths = pathsOf(grammar);
    byId('file').replaceChildren(...paths.map(path => new Option(path, path)));
    for (const id of ['file', 'text', 'save']) byId(id).disabled = paths.length === 0;
    if (!isSame) {
      this.#path = null;
      this.showProblems([]);
    }
    this.#showFile(paths.includes(this.#path) ? this.#path : paths[0]);
  }

  #showFile(path) {
    const text = path ? textOf(this.#grammar, path) : '';
    if (this.#area.value !== text) this.#area.value = text;
    if (path !== this.#path) {
      this.#area.setSelectionRange(0, 0);
      this.#area.scrollTo(0, 0);
    }
    this.#path = byId('file').value = path;
    this.#drawMargin();
  }

  showProblems(problems) {
    this.#problems = problems;
    byId('problems').replaceChildren(...problems.map(problem => this.problemItem(problem)));
    const errors = problems.filter(problem => problem.severity === 'error').length;
    const warnings = problems.filter(problem => problem.severity === 'warning').length;
    byId('badge').className = errors ? 'error' : 'warning';
    byId('badge').textContent =
      errors ? counted(errors, 'error') : warnings ? counted(warnings, 'warning') : '';
    this.#area.setAttribute('aria-invalid', errors > 0);
    this.#drawMargin();
  }

  problemItem(problem) {
    const isHere = textOf(this.#grammar, problem.path) !== undefined;
    return diagnosticItem(problem, isHere && (() => this.#goTo(problem)));
  }

  #lineHeight() {
    return parseFloat(getComputedStyle(this.#area).lineHeight);
  }

  // A column counts characters, and a text area counts units of UTF-16.
  #goTo({ path, line, column }) {
    this.setOpen(true);
    this.#showFile(path);
    const lines = this.#area.value.split('\n');
    const before = [...lines[line - 1] ?? ''].slice(0, column - 1).join('');
    const place = [...lines.slice(0, line - 1), before].join('\n').length;
    this.#area.setSelectionRange(place, place);
    this.#area.focus();
    this.#area.scrollTop = (line - 0.5) * this.#lineHeight() - this.#area.clientHeight / 2;
  }

  // Only the lines in sight are drawn, so that a long file costs no more.
  #drawMargin() {
    const { scrollTop, clientHeight, value } = this.#area;
    const height = this.#lineHeight();
    const first = Math.floor(scrollTop / height) + 1;
    const last = Math.min(first + clientHeight / height, value.split('\n').length);
    const rows = [];
    for (let line = first; line <= last; line++) {
      const here = this.#problems.filter(problem => problem.path === this.#path && problem.line === line);
      const className = here.map(problem => problem.severity).join(' ');
      rows.push(element('div', { className }, element('span', {}, String(line))));
    }
    byId('margin').style.top = `${(first - 1) * height - scrollTop}px`;
    byId('margin').replaceChildren(...rows);
  }
}
