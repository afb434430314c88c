// The library's messages, taken apart and shown.

// Gives { path, line, column, severity, text, excerpt } for each. Only the text is always there.
function parseDiagnostics(messages) {
  const lines = messages.split('\n');
  const diagnostics = [];
  for (let i = 0; i < lines.length; i++) {
    if (!lines[i]) continue;
    const [, path, line, column, severity = 'note', text = lines[i]] =
      lines[i].match(/^(?:(.*?)(?::(\d+):(\d+))?: )??(error|warning|note): (.*)$/s) ?? [];
    const excerpt = /^ *\^$/.test(lines[i + 2] ?? '') ? `${lines[++i]}\n${lines[++i]}` : '';
    diagnostics.push({ path, line: Number(line ?? 0), column: Number(column ?? 0), severity,
                       text: inWordsOfThePage(text), excerpt });
  }
  return diagnostics;
}

function inWordsOfThePage(text) {
  return text.replace(/ \(see --(timeout|memory)\)/, ' (see Options)').replace(' (see ulimit -s)', '');
}

// With `onGo`, one that has a line is a button that leads there.
function diagnosticItem(diagnostic, onGo) {
  const { path, line, severity, text, excerpt } = diagnostic;
  const item = element('li', { className: severity }, element('b', {}, `${severity}: `), text);
  if (onGo && path && line) item.prepend(button(`${path}:${line}`, () => onGo(diagnostic), 'place'), ' ');
  else if (excerpt) item.append(element('pre', {}, excerpt));
  return item;
}
