/** The exercise on a page, as a trainee handles it. */
export function exerciseOn(page) {
  const record = page.locator('[data-record]');
  const feedback = page.locator('[data-feedback]');
  return {
    record,
    feedback,
    text: async () => (await record.locator('[contenteditable] > div').allTextContents()).join('\n'),
    async answer(text) {
      await record.click();
      await record.locator('.cm-content').waitFor();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
    /** Presses the button and resolves to the verdict. */
    async check() {
      await page.evaluate(() => document.querySelector('[data-feedback]')?.setAttribute('data-old', ''));
      await page.getByRole('button', { name: 'Antwort prüfen' }).click();
      return page.locator('[data-feedback]:not([data-old])').getAttribute('data-feedback');
    },
  };
}
