// Makes the pictures in docs/images: npm run build && npx playwright test --config test/pictures
import { defineConfig } from '@playwright/test';
import endToEnd from '../../playwright.config';

export default defineConfig({ ...endToEnd, testDir: '.', outputDir: '../../test-results', timeout: 600_000 });
