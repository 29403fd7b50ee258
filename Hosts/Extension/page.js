// Runs in each frame when the user asks to read: takes its visible text and highlights words.
// It changes nothing in the document, so that editors and web applications are undisturbed.

globalThis.sapiVoicesPage ??= (() => {
  const highlightName = "sapivoices-word";
  const unspoken = new Set(["audio", "canvas", "input", "noscript", "rt", "select", "video"]);

  /** @typedef {{node: Text, offset: number, start: number, end: number}} Piece Characters start to end of a block are node's from offset. */
  /** @type {Piece[][]} */
  let blocks = [];

  /**
   * Other origins hide nearly everything about a window, but not its place among its siblings.
   * @param {Window} view
   * @returns {string}
   */
  function pathOf(view) {
    const { parent } = view;
    if (parent === view) return "";
    const siblings = Array.from({ length: parent.length }, (_, index) => parent[index]);
    return `${pathOf(parent)}/${siblings.indexOf(view)}`;
  }

  /** @param {Element | null} element */
  function framePath(element) {
    const view = element?.matches("iframe, frame") && /** @type {HTMLIFrameElement} */ (element).contentWindow;
    return view ? pathOf(view) : undefined;
  }

  /** @param {Element} element */
  function isMasked(element) {
    return getComputedStyle(element).getPropertyValue("-webkit-text-security") !== "none";
  }

  /** @param {Element} element */
  function isRendered(element) {
    return element.checkVisibility() || getComputedStyle(element).display === "contents";
  }

  /** @param {Element} element */
  function childrenOf(element) {
    if (element instanceof HTMLSlotElement && element.assignedNodes().length > 0) return element.assignedNodes();
    if (element instanceof HTMLDetailsElement && !element.open) return element.querySelectorAll(":scope > summary");
    return (element.shadowRoot ?? element).childNodes;
  }

  /**
   * @param {Element} root
   * @param {Range} [range] Limits the text to a selection.
   */
  function walk(root, range) {
    /** @type {FrameText["items"]} */
    const items = [];
    /** @type {Piece[]} */
    let pieces = [];
    let text = "";

    function endBlock() {
      if (text.trim()) items.push({ block: blocks.push(pieces) - 1, text });
      pieces = [];
      text = "";
    }

    /**
     * @param {Text} node
     * @param {CSSStyleDeclaration} style
     */
    function addText(node, style) {
      if (style.visibility !== "visible") return;
      const offset = node === range?.startContainer ? range.startOffset : 0;
      const data = node.data.slice(offset, node === range?.endContainer ? range.endOffset : undefined);
      pieces.push({ node, offset, start: text.length, end: text.length + data.length });
      // A line end in the source is only a space, unless the page shows it.
      text += style.getPropertyValue("white-space-collapse") === "collapse" ? data.replace(/[\r\n\t]/g, " ") : data;
    }

    /** @param {Node} node */
    function isWanted(node) {
      return !range || node.getRootNode() !== range.startContainer.getRootNode() || range.intersectsNode(node);
    }

    /** @param {Element} element */
    function visit(element) {
      if (unspoken.has(element.localName) || element.ariaHidden === "true" || !isRendered(element) || isMasked(element)) return;
      const style = getComputedStyle(element);
      const frame = framePath(element);
      const isBlock = Boolean(frame) || !/^(inline|contents|ruby)/.test(style.display);
      if (isBlock) endBlock();

      if (frame) {
        if (style.visibility === "visible" && element.clientWidth > 1 && element.clientHeight > 1) items.push({ frame });
      } else if (element instanceof HTMLBRElement) {
        text += "\n";
      } else if (element instanceof HTMLImageElement || element instanceof HTMLTextAreaElement) {
        const words = element instanceof HTMLImageElement ? element.alt : element.value;
        if (words && style.visibility === "visible") text += ` ${words} `;
      } else {
        for (const child of childrenOf(element)) {
          if (child instanceof Text && isWanted(child)) addText(child, style);
          else if (child instanceof Element && isWanted(child)) visit(child);
        }
      }

      if (isBlock) endBlock();
      else if (style.display.startsWith("inline-")) text += " ";
    }

    visit(root);
    endBlock();
    return items;
  }

  /** @param {Element | null} focused */
  function selectedItems(focused) {
    if (focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement) {
      // A password stays unread even while the page shows it as plain text.
      if (focused.type === "password" || focused.autocomplete.includes("password") || isMasked(focused)) return [];
      const text = focused.value.slice(focused.selectionStart ?? 0, focused.selectionEnd ?? 0);
      return text.trim() ? [{ block: blocks.push([]) - 1, text }] : [];
    }

    const selection = getSelection();
    if (!selection || selection.isCollapsed) return [];
    const range = selection.getRangeAt(0);
    const holder = range.commonAncestorContainer;
    const root = holder instanceof Element ? holder : holder.parentElement;
    return walk(root ?? document.documentElement, range);
  }

  function focusedElement() {
    let focused = document.activeElement;
    while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    return focused;
  }

  /** @param {Range} range */
  function bringIntoView(range) {
    const { top, bottom } = range.getBoundingClientRect();
    const holder = range.startContainer.parentElement;
    if (!holder) return;
    // A paragraph taller than the window cannot be centred, so follow the word itself.
    if (holder.getBoundingClientRect().height <= innerHeight) holder.scrollIntoView({ block: "nearest", inline: "nearest" });
    else if (top < 0 || bottom > innerHeight) scrollBy(0, top - innerHeight / 3);
  }

  return {
    collect(scope) {
      blocks = [];
      const focused = focusedElement();
      const items = scope === "selection" ? selectedItems(focused) : walk(document.body ?? document.documentElement);
      return { path: pathOf(window), focusedChild: framePath(focused), items };
    },

    highlight(block, start, length) {
      const end = start + length;
      const pieces = (blocks[block] ?? []).filter((piece) => piece.end > start && piece.start < end);
      const [first, last] = [pieces.at(0), pieces.at(-1)];
      if (!first || !last) return this.clear();

      // The page may have shortened its text since it was taken.
      const range = new Range();
      range.setStart(first.node, Math.min(first.offset + Math.max(0, start - first.start), first.node.length));
      range.setEnd(last.node, Math.min(last.offset + Math.min(end, last.end) - last.start, last.node.length));
      CSS.highlights.set(highlightName, new Highlight(range));
      bringIntoView(range);
    },

    clear() {
      CSS.highlights.delete(highlightName);
    },
  };
})();
