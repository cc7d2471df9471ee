import type { Page } from '@playwright/test';
import { expect, open, test } from '../support/page.ts';

/** Stands in for a browser's translator, with capitals as the other language. */
function translate(manner: string) {
  const isForeign = (node: Text) =>
    /[a-z]/.test(node.data) && !node.parentElement?.closest('.katex, [translate=no], script');
  const font = (text: string) => {
    const [outer, inner] = [document.createElement('font'), document.createElement('font')];
    outer.append(inner);
    inner.append(text.toUpperCase());
    return outer;
  };
  const manners: Record<string, (node: Text) => void> = {
    'swaps each text for a font element': (node) => node.replaceWith(font(node.data)),
    'joins neighbouring texts in place': (node) => {
      document.documentElement.lang = 'de';
      while (node.nextSibling instanceof Text) {
        node.data += node.nextSibling.data;
        node.nextSibling.data = '';
        node.nextSibling.remove();
      }
      node.data = node.data.toUpperCase();
    },
    'rebuilds paragraphs from copies': (node) => {
      const parent = node.parentElement as Element;
      if (parent.matches('p')) {
        const shown = [...parent.childNodes].filter(
          (child) => !(child as HTMLElement).style?.display,
        );
        for (const child of shown) {
          child.replaceWith(
            child instanceof Text ? child.data.toUpperCase() : child.cloneNode(true),
          );
        }
      } else {
        node.replaceWith(node.data.toUpperCase());
      }
    },
  };
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const node of texts) if (node.isConnected && isForeign(node)) manners[manner](node);
}

const words = async (page: Page) =>
  (await page.getByRole('main').innerText()).toUpperCase().replace(/\s+/g, ' ');

for (const manner of [
  'swaps each text for a font element',
  'joins neighbouring texts in place',
  'rebuilds paragraphs from copies',
]) {
  for (const fragment of ['example=welcome', 'example=gap&mode=present']) {
    test(`${fragment} goes on under a translator that ${manner}`, async ({ page, context }) => {
      const plain = await context.newPage();
      for (const each of [page, plain]) {
        await each.emulateMedia({ reducedMotion: 'reduce' });
        await open(each, fragment);
      }
      const seen = new Set<string>();
      for (const key of [...Array(9).fill('ArrowRight'), 'End', 'ArrowLeft', 'Home']) {
        await page.evaluate(translate, manner);
        for (const each of [page, plain]) await each.keyboard.press(key);
        await expect(async () => expect(await words(page)).toBe(await words(plain))).toPass({
          timeout: 20_000,
        });
        seen.add(await words(page));
      }
      expect(seen.size).toBeGreaterThan(5);
      // What has not changed is still translated.
      expect(await page.locator('body').innerText()).not.toBe(
        await plain.locator('body').innerText(),
      );
    });
  }
}
