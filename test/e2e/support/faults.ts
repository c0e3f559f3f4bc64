// Each of these runs in the page, and lists what is wrong with it.

/** Text that scrolls with a table or a panel can still be read, so it does not count. */
export function clippedText() {
  function isCut(text: DOMRect, element: Element | null): boolean {
    if (!element) return text.left < -1 || text.right > innerWidth + 1;
    const { overflowX, clipPath } = getComputedStyle(element);
    if (clipPath !== 'none' || overflowX === 'auto') return false;
    const frame = element.getBoundingClientRect();
    const spills = text.left < frame.left - 1 || text.right > frame.right + 1;
    if (overflowX !== 'visible' && (spills || text.bottom > frame.bottom + 2)) return true;
    if (spills && element.matches('.button, .badge, .card, .notice, .control, .finger-card')) return true;
    return isCut(text, element.parentElement);
  }

  const clipped = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!node.textContent!.trim() || !node.parentElement!.checkVisibility()) continue;
    range.selectNode(node);
    if (isCut(range.getBoundingClientRect(), node.parentElement)) clipped.push(node.textContent);
  }
  const ARROW_PX = 20;
  const ruler = document.createElement('canvas').getContext('2d')!;
  for (const select of document.querySelectorAll('select')) {
    const { font, paddingLeft, paddingRight } = getComputedStyle(select);
    const shown = select.selectedOptions[0]?.text ?? '';
    const room = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - ARROW_PX;
    ruler.font = font;
    if (select.checkVisibility() && ruler.measureText(shown).width > room) clipped.push(shown);
  }
  if (document.documentElement.scrollWidth > innerWidth) clipped.push('(the page scrolls sideways)');
  return clipped;
}

/** Text and labels that are among `messages`, or hold a word that French lacks. Packets are in capitals. */
export function englishText(messages: string) {
  const known = new Set(JSON.parse(messages) as string[]);
  const texts = [document.title];
  const walker = document.createTreeWalker(
    document.body,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    (node) =>
      node instanceof Element && node.matches('[lang|=en], [translate=no]')
        ? NodeFilter.FILTER_REJECT
        : NodeFilter.FILTER_ACCEPT,
  );
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!(node instanceof Element)) texts.push(node.textContent!.trim());
    else
      for (const name of ['aria-label', 'title', 'placeholder', 'alt'])
        texts.push(node.getAttribute(name) ?? '');
  }
  const word = /(?<![\p{L}’.-])(the|and|of|is|was|not|with|for|this|from|to|by|no such)(?![\p{L}.-])/u;
  return texts.filter((text) => known.has(text) || word.test(text));
}

/** Forced colours replace every colour of ours, so a choice that is marked by one alone looks like its neighbours. */
export function lookalikeChoices() {
  const CHOSEN = '[aria-current]:not([aria-current=false]), [aria-pressed=true], [aria-selected=true]';
  const TRAITS = [
    'border-top',
    'border-bottom',
    'border-left',
    'outline',
    'background-color',
    'font-weight',
    'text-decoration-line',
    'fill',
    'stroke-width',
  ];
  const lookOf = (element: Element) =>
    TRAITS.map((trait) => getComputedStyle(element).getPropertyValue(trait)).join();
  return [...document.querySelectorAll(CHOSEN)]
    .filter((chosen) => {
      const group =
        chosen.closest('nav, ul, ol, fieldset, [role=group], [role=listbox]') ?? chosen.parentElement!;
      const others = [...group.querySelectorAll(chosen.tagName)].filter((other) => !other.matches(CHOSEN));
      return chosen.checkVisibility() && others.some((other) => lookOf(other) === lookOf(chosen));
    })
    .map((chosen) => chosen.textContent);
}
