function repair(root: HTMLElement): void {
  for (const editor of root.querySelectorAll('.CodeMirror')) {
    const name = editor.closest('[aria-label]')?.getAttribute('aria-label') ?? 'Editor';
    editor.querySelector('textarea')?.setAttribute('aria-label', name);
    editor.querySelector('.CodeMirror-scroll')?.setAttribute('tabindex', '0');
  }
  // A tab hides the buttons inside it from screen readers, and a list item does not.
  root.querySelector('[role=tablist]')?.removeAttribute('role');
  for (const tab of root.querySelectorAll('.graphiql-tab[aria-selected]')) {
    tab.setAttribute('aria-current', String(tab.getAttribute('aria-selected')));
    tab.removeAttribute('aria-selected');
    tab.removeAttribute('role');
  }
}

/** A ref for the element around GraphiQL, which has no options for naming its editors or reshaping its tabs. */
export function keepAccessible(root: HTMLDivElement): () => void {
  const observer = new MutationObserver(() => repair(root));
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['aria-selected'] });
  repair(root);
  return () => observer.disconnect();
}
