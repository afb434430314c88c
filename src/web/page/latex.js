// The LaTeX of one reading, or of a comparison, in the dialog for copying.

const LATEX_PREAMBLE = '\\usepackage{amsmath,amssymb,ebproof,graphicx}';

// `reading` is 0 for the whole report. One that has a figure gives that alone.
async function copyLatex(state, reading, hasFigure, runner) {
  openCopyDialog(reading ? `LaTeX of reading ${reading}` : 'LaTeX', () => runner.stop());
  const report = new Report();
  const job = reportJob(state, { FORMAT: CATPARSE.LATEX, READING: reading, BARE: Number(hasFigure) });
  const { result, crash } = await runner.run(job, piece => report.add(piece));
  const remarks = parseDiagnostics(report.messages).filter(({ path }) => !path);
  const list = element('ul', { className: 'diagnostics' }, ...remarks.map(one => diagnosticItem(one)));
  if (crash || result.status === CATPARSE.ERROR || !report.results)
    showInCopyDialog('', element('p', {}, `There is no LaTeX to give${crash ? `: ${crash.text}` : ''}.`), list);
  else
    showInCopyDialog(report.results, element('p', {}, 'Your document’s preamble needs'),
                     element('pre', {}, LATEX_PREAMBLE), list);
}
