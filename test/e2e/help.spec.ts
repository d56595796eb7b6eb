import { expect, test } from './support';

test('F1 opens the manual, whose pictures, links and search work offline', async ({ app, page }) => {
  await page.keyboard.press('F1');
  const manual = page.getByRole('dialog', { name: 'Manual' });
  const article = manual.getByRole('article');
  const picture = article.getByRole('img').first();
  await expect
    .poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(500);
  await app.expectAccessible();

  const link = article.getByRole('link', { name: 'Studies and results' }).last();
  await link.click();
  await expect(article).toHaveAccessibleName('Studies and results');
  await manual.getByRole('button', { name: 'Back' }).click();
  await expect(link).toBeInViewport();

  await manual.getByRole('searchbox').fill('exit status');
  await page.keyboard.press('Enter');
  const heading = article.getByRole('heading', { name: 'Exit status' });
  await expect(heading).toBeInViewport();

  await manual.getByRole('button', { name: 'Close', exact: true }).click();
  await expect(manual).toBeHidden();
  await page.keyboard.press('F1');
  await expect(heading).toBeInViewport();
});
