// What a learner does in a page, or in the frame of one.

export const exercise = (page, title) =>
  page.locator('section', { has: page.locator(`> header:has-text("${title}")`) }).locator('form');

export const wordsIn = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');

/** Checks an exercise, and gives what the page says. */
export async function outcome(form) {
  await form.getByRole('button', { name: 'Check' }).press('Enter');
  return wordsIn(form.locator('.outcome'));
}

export async function type(page, title, ...answers) {
  const form = exercise(page, title);
  for (const [index, answer] of answers.entries()) await form.getByRole('textbox').nth(index).fill(answer);
  return outcome(form);
}

export async function pick(page, title, ...choices) {
  const form = exercise(page, title);
  for (const name of choices) await form.getByLabel(name, { exact: true }).check();
  return outcome(form);
}

/** Goes to a page by the contents. */
export async function visit(page, title) {
  await page.getByRole('treeitem', { name: title, exact: true }).click();
  await page.locator(`.tree a.seen[aria-current]:text-is("${title}")`).waitFor();
}

export const ticked = (page) => page.locator('.tree a.seen').allTextContents();
