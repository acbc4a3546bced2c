// Runs in the application's pages, in the JavaScript that both browsers know. It only copies and
// marks: what a step means is decided in Java, on the copy.
function fixturegen() {
  var state = window.__fixturegen || watch();
  var EMPTY = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

  // Notes what a step sets off, so that the next one can wait for it.
  function watch() {
    var fresh = {elements: [], entered: [], pending: [], leaving: false};
    function begin() {
      var ticket = {};
      fresh.pending.push(ticket);
      return function () {
        fresh.pending = fresh.pending.filter(function (other) { return other !== ticket; });
      };
    }
    var send = XMLHttpRequest.prototype.send;
    XMLHttpRequest.prototype.send = function () {
      this.addEventListener('loadend', begin());
      return send.apply(this, arguments);
    };
    var fetch = window.fetch;
    window.fetch = fetch && function () {
      var answer = fetch.apply(window, arguments);
      var end = begin();
      answer.then(end, end);
      return answer;
    };
    window.addEventListener('submit', function (event) {
      var form = event.target;
      fresh.leaving = !event.defaultPrevented && !form.getAttribute('target')
          && form.getAttribute('method') !== 'dialog';
    });
    window.alert = function () {};
    window.confirm = function () { return true; };
    window.__fixturegen = fresh;
    return fresh;
  }

  function escaped(text) {
    return String(text).replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/"/g, '&quot;');
  }

  function isFolded(element) {
    var parent = element.parentNode;
    return (element.localName === 'dialog' && !element.hasAttribute('open'))
        || (parent.localName === 'details' && !parent.hasAttribute('open')
            && element.localName !== 'summary');
  }

  // The attributes as written, with what the element holds now in place of what it began with.
  function attributes(element, name) {
    var all = Object.create(null);
    for (var i = 0; i < element.attributes.length; i++) {
      all[element.attributes[i].name] = element.attributes[i].value;
    }
    if (name === 'input') {
      all.value = element.type === 'password' ? element.value && '******' : element.value;
      all.checked = element.checked ? '' : null;
    } else if (name === 'option') {
      all.selected = element.selected ? '' : null;
    } else if (name === 'img' && element.currentSrc) {
      all.src = element.currentSrc;
    }
    all['data-fixturegen'] = state.elements.push(element) - 1;
    all['data-fixturegen-entered'] = state.entered.indexOf(element) >= 0 ? '' : null;
    return all;
  }

  function rules(style) {
    var sheet = !style.textContent && style.sheet; // Filled by a script, so it has no text.
    var css = sheet
        ? Array.prototype.map.call(sheet.cssRules, function (rule) { return rule.cssText; }).join('\n')
        : style.textContent;
    return css.replace(/<\//g, '<\\/');
  }

  function copy(element, shown, out) {
    var name = element.localName.toLowerCase();
    if (name === 'script' || name === 'noscript') {
      return;
    }
    var all = attributes(element, name);
    if (shown && name !== 'option' && name !== 'optgroup') {
      var style = window.getComputedStyle(element);
      shown = name !== 'head' && style.display !== 'none' && style.visibility !== 'hidden'
          && !isFolded(element);
      all['data-fixturegen-hidden'] = shown ? null : '';
      all['data-fixturegen-block'] = style.display === 'inline' ? null : '';
    }
    out.push('<' + name);
    for (var key in all) {
      if (all[key] !== null) {
        out.push(' ' + key + '="' + escaped(all[key]) + '"');
      }
    }
    out.push('>');
    if (name === 'style') {
      out.push(rules(element));
    } else if (name === 'textarea') {
      out.push('\n' + escaped(element.value));
    } else {
      var folded = name === 'details' && !element.hasAttribute('open');
      for (var child = element.firstChild; child; child = child.nextSibling) {
        if (child.nodeType === 1) {
          copy(child, shown, out);
        } else if (child.nodeType === 3 && !folded) {
          out.push(escaped(child.nodeValue));
        }
      }
    }
    out.push(EMPTY.test(name) ? '' : '</' + name + '>');
  }

  function find(index) {
    return state.elements[index] || null;
  }

  function rest() {
    state.pending = [];
    state.leaving = false;
  }

  return {
    find: find,
    rest: rest,
    look: function () {
      var out = [document.compatMode === 'BackCompat' ? '' : '<!doctype html>'];
      state.elements = [];
      copy(document.documentElement, true, out);
      var busy = document.readyState !== 'complete' || state.leaving || state.pending.length > 0;
      return [out.join(''), location.href, busy];
    },
    enter: function (index) {
      rest();
      state.entered.push(find(index));
      return find(index);
    },
    press: function (index) {
      rest();
      state.entered = [];
      var element = find(index);
      var opener = element && (element.form || element);
      if (opener && opener.getAttribute('target') === '_blank') {
        opener.removeAttribute('target'); // A person would turn to the new tab.
      }
      return element;
    },
    set: function (field, value) {
      // Frameworks replace the field's own setter, and take no notice of a value set through it.
      var own = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
      own.set.call(field, value);
      field.dispatchEvent(new Event('input', {bubbles: true}));
      field.dispatchEvent(new Event('change', {bubbles: true}));
      return field.value;
    }
  };
}
