// Shows a report. Its HTML is the library's, which has escaped all text of the user's; nothing else in
// the page is ever read as markup.

// Of a lexicon's errors, which are all listed under the editor.
const ERRORS_REPEATED = 3;

// In the library's columns, which are half an em of a figure's type.
function columnsOnScreen() {
  const report = byId('report');
  return Math.floor(report.clientWidth / (parseFloat(getComputedStyle(report).fontSize) / 2));
}

const readingsIn = root => [...root.querySelectorAll('section > details, section > .reading')];

// The library has the verdict last, where a long list would hide it.
function raiseRemarks(root, diagnostics) {
  const remarks = [...root.querySelectorAll('section > .remark')];
  const isRepeated = remark => diagnostics.some(({ text }) => text.includes(remark.textContent));
  remarks.slice(1).filter(isRepeated).forEach(remark => remark.remove());
  readingsIn(root)[0]?.before(...remarks.filter(remark => remark.parentNode));
}

// The best reading so far gets none, since another search might not find it.
function addLatexButtons(root, onLatex) {
  for (const reading of readingsIn(root)) {
    const [label, digits = '1'] = reading.textContent.match(/^(?:Reading (\d+)|Term)/) ?? [];
    if (!label) continue;
    const number = Number(digits);
    const summary = reading.querySelector('summary');
    const copy = button('LaTeX', () => onLatex(number, summary !== null), 'latex');
    copy.setAttribute('aria-label', `Copy the LaTeX of reading ${number}`);
    if (summary) summary.after(copy);
    else reading.append(copy);
  }
}

function annotateComparison(root, onLatex) {
  const caution = 'A browser’s clock is coarse, and code runs slowly at first, so go by the steps.';
  root.querySelector('table')?.parentNode.after(
    element('p', { className: 'faint' }, caution), button('Copy as LaTeX', () => onLatex(0, false)));
}

// The library's messages call a limit an error or a warning.
function isLimit({ path, severity, text }, { status, message, isUnusable }) {
  if (path) return false;
  if (isUnusable) return text.startsWith('cannot load the grammar');
  return severity === 'error' ? status === CATPARSE.LIMIT : Boolean(message) && text.startsWith(message);
}

function diagnosticsOf({ grammarMessages, messages, result = {}, crash }) {
  const told = result.isUnusable
    ? parseDiagnostics(grammarMessages).filter(({ severity }) => severity === 'error').slice(0, ERRORS_REPEATED)
    : parseDiagnostics(messages);
  const diagnostics = told.map(one => isLimit(one, result) ? { ...one, severity: 'limit' } : one);
  if (crash?.isLimit)
    diagnostics.push({ severity: 'limit', text: `${crash.text}; the answer is not known in full` });
  else if (crash)
    diagnostics.push({ severity: 'error', text: `catparse could not go on: ${crash.text}` });
  return diagnostics;
}

// `keepsFolds` is for another report on the same input.
function showReport(report, { itemFor, onLatex, keepsFolds }) {
  const root = byId('report');
  const folds = keepsFolds ? readingsIn(root).map(reading => reading.open) : [];
  const diagnostics = diagnosticsOf(report);
  root.innerHTML = report.result?.status === CATPARSE.ERROR ? '' : report.results;
  readingsIn(root).slice(0, folds.length).forEach((reading, i) => (reading.open = folds[i]));
  raiseRemarks(root, diagnostics);
  addLatexButtons(root, onLatex);
  annotateComparison(root, onLatex);
  byId('messages').replaceChildren(...diagnostics.map(itemFor));
}

// The verdict, its reasons and the messages, for a screen reader.
function describeResults() {
  const parts = byId('results').querySelectorAll('#status, #messages > li, section > .remark');
  return Array.from(parts, part => part.textContent).filter(Boolean).join('. ');
}
