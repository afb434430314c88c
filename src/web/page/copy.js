// A dialog with a text to copy. It shows the text, since a page may not be allowed the clipboard.

async function copyShownText() {
  const area = byId('copy-text');
  area.focus();
  area.select();
  area.scrollTo(0, 0);
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(area.value);
  } catch {
    isCopied = document.execCommand('copy');
  }
  byId('copy-status').textContent =
    isCopied ? 'Copied to the clipboard.' : 'The text is selected: copy it with Ctrl+C or the menu.';
}

function openCopyDialog(title, onClose = null) {
  byId('copy-title').textContent = title;
  byId('copy-again').onclick = copyShownText;
  byId('copy-close').onclick = () => byId('copy').close();
  byId('copy').onclose = onClose;
  showInCopyDialog('', 'Working…');
  if (!byId('copy').open) byId('copy').showModal();
}

// With no text, the notes say why.
function showInCopyDialog(text, ...notes) {
  byId('copy-notes').replaceChildren(...notes);
  byId('copy-text').value = text;
  byId('copy-text').hidden = byId('copy-again').hidden = !text;
  byId('copy-status').textContent = '';
  if (text) copyShownText();
}
