/** Replaces a code editor's text. Playwright's `fill` selects through the DOM, which CodeMirror may undo. */
export async function replaceCode(editor, text) {
  await editor.press('ControlOrMeta+A');
  await editor.page().keyboard.insertText(text);
}
