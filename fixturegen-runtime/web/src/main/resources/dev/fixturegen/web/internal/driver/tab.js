// Runs in the application's pages, in the JavaScript that both browsers know. It only copies and
// marks: what a step means is decided in Java, on the copy.
function fixturegen() {
  var state = watch();
  var EMPTY = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

  var MOVING = /^(opacity|transform|height|width|left|right|top|margin.*)$/;
  var place; // Tells this frame's elements from those of the others.
  var scopes;

  function escaped(text) {
    return String(text).replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/"/g, '&quot;');
  }

  function isFolded(element) {
    var parent = element.parentNode;
    return (element.localName === 'dialog' && !element.hasAttribute('open'))
        || (parent.localName === 'details' && !parent.hasAttribute('open')
            && element.localName !== 'summary');
  }

  // What a styled control keeps for its form or for screen readers, and shows to nobody.
  function isStandIn(element, style) {
    if (element.getAttribute('role') === 'listbox') {
      return element.style.height === '0px' && element.style.width === '0px';
    }
    return /^(input|select)$/.test(element.localName) && element.getAttribute('aria-hidden') === 'true'
        && (style.opacity === '0' || element.offsetWidth <= 1);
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
    } else if (name === 'iframe' && element.loading === 'lazy') {
      element.loading = 'eager'; // Steps read the whole page, without scrolling.
    } else if (name === 'dialog' && element.getAnimations && element.matches(':modal')) {
      all['aria-modal'] = 'true';
    }
    var shadow = element.getRootNode ? scopes.indexOf(element.getRootNode()) : -1;
    all['data-fixturegen-scope'] = shadow < 0 ? place || null : place + shadow;
    all['data-fixturegen'] = place + (state.elements.push(element) - 1);
    all['data-fixturegen-entered'] = state.entered.indexOf(element) >= 0 ? '' : null;
    return all;
  }

  function css(sheet) {
    return Array.prototype.map.call(sheet.cssRules, function (rule) { return rule.cssText; }).join('\n');
  }

  // Outside its shadow root, a style sheet must keep to the element that it stands in.
  function rules(text, root) {
    var scoped = root && root.host
        ? '@scope {' + text.replace(/:host\(([^)]*)\)/g, ':scope:is($1)').replace(/:host/g, ':scope') + '}'
        : text;
    return scoped.replace(/<\//g, '<\\/');
  }

  // The nodes that are drawn in an element: a shadow root's, or those given to a slot.
  function content(element, out) {
    var shadow = element.shadowRoot || element.__fixturegenShadow;
    var styled = shadow || (element === document.head && document);
    Array.prototype.forEach.call((styled && styled.adoptedStyleSheets) || [], function (sheet) {
      out.push('<style>' + rules(css(sheet), shadow) + '</style>');
    });
    if (shadow) {
      scopes.push(shadow);
      return shadow.childNodes;
    }
    var given = element.localName === 'slot' && element.assignedNodes ? element.assignedNodes() : [];
    return given.length > 0 ? given : element.childNodes;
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
          && !isFolded(element) && !isStandIn(element, style);
      all['data-fixturegen-hidden'] = shown ? null : '';
      all['data-fixturegen-block'] = /^(inline|contents)$/.test(style.display) ? null : '';
    }
    out.push('<' + name);
    for (var key in all) {
      if (all[key] !== null) {
        out.push(' ' + key + '="' + escaped(all[key]) + '"');
      }
    }
    out.push('>');
    if (name === 'style') {
      var isFilledByScript = !element.textContent && element.sheet;
      out.push(rules(isFilledByScript ? css(element.sheet) : element.textContent,
          element.getRootNode && element.getRootNode()));
    } else if (name === 'textarea') {
      out.push('\n' + escaped(element.value));
    } else if (name !== 'iframe') {
      var folded = name === 'details' && !element.hasAttribute('open');
      var children = content(element, out);
      for (var i = 0; i < children.length; i++) {
        var child = children[i];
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

  // A dialog or a menu on its way in or out.
  function isMoving() {
    return !!document.getAnimations && document.getAnimations().some(function (animation) {
      var target = animation.effect && animation.effect.target;
      return target && animation.playState === 'running'
          && animation.effect.getComputedTiming().endTime <= 1000
          && (MOVING.test(animation.transitionProperty) || target.matches('[role=dialog], [role=menu]'));
    });
  }

  function rest() {
    state.requests.forEach(function (request) { request.overdue = true; });
    state.leaving = false;
  }

  function act() {
    rest();
    state.seen = {};
  }

  return {
    find: find,
    rest: rest,
    look: function (framePlace) {
      var out = [document.compatMode === 'BackCompat' ? '' : '<!doctype html>'];
      place = framePlace;
      scopes = [];
      state.elements = [];
      copy(document.documentElement, true, out);
      var awaited = state.requests.filter(function (request) { return !request.isPoll; });
      function addresses(overdue) {
        return awaited.filter(function (request) { return request.overdue === overdue; })
            .map(function (request) { return request.address; });
      }
      var isNewWindow = place === '' && location.href === 'about:blank' && !document.querySelector('body *');
      var loading = document.readyState !== 'complete' || state.leaving || isNewWindow ? [location.href] : [];
      return [out.join(''), location.href, loading.concat(addresses(false)), addresses(true),
        isMoving(), Object.keys(state.timers).length > 0];
    },
    enter: function (index) {
      act();
      state.entered.push(find(index));
      return find(index);
    },
    press: function (index) {
      act();
      state.entered = [];
      return find(index);
    },
    set: function (field, value) {
      // Frameworks replace the field's own setter, and take no notice of a value set through it.
      var own = Object.getOwnPropertyDescriptor(
          (field.localName === 'textarea' ? HTMLTextAreaElement : HTMLInputElement).prototype, 'value');
      if (value === '' && field.value === '') {
        return '';
      }
      own.set.call(field, value);
      field.dispatchEvent(new Event('input', {bubbles: true, composed: true}));
      field.dispatchEvent(new Event('change', {bubbles: true}));
      return field.value;
    }
  };
}
