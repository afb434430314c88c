// Small helpers for the document.

const byId = id => document.getElementById(id);

// Children that are strings become text, never markup.
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const button = (label, onclick, className = '') =>
  element('button', { type: 'button', className, onclick }, label);

const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

// One message at the head of the page, with any buttons that answer it.
function notify(text, ...buttons) {
  const dismiss = button('Dismiss', () => {
    clearNotice();
    byId('input').focus();
  });
  byId('notice').replaceChildren(element('div', {}, element('p', {}, text), ...buttons, dismiss));
}

function clearNotice() {
  byId('notice').replaceChildren();
}

// For screen readers, which would read every figure if the results themselves were live.
function announce(text) {
  byId('announcement').textContent = text;
}

// Runs `action` when calls have paused for so long.
function debounced(milliseconds, action) {
  let timer;
  const call = () => {
    call.cancel();
    timer = setTimeout(action, milliseconds);
  };
  call.cancel = () => clearTimeout(timer);
  return call;
}
