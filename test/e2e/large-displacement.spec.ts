import { expect, test } from './support';

test('an overloaded arch shows its load path, and says that it snaps through', async ({ app, page }) => {
  await app.open('examples/methods/large-displacement.kingpost');
  await page.getByRole('button', { name: 'Solve', exact: true }).click();
  await expect(page.getByText(/snaps through at 0\.762\d times the load/).first()).toBeVisible({
    timeout: 30_000,
  });

  await page.getByRole('tab', { name: 'Load path' }).click();
  const panel = page.getByRole('tabpanel').filter({ hasText: 'Last load factor' });
  await expect(panel.locator('canvas')).toBeVisible();
  await expect(panel).toContainText('Equilibrium path');
  await expect(panel).toContainText('Node C, y');
  await expect(panel).toContainText(/It snaps through or buckles at 0\.762\d* times the load/);
});
