/**
 * Resolves once some of this page can be seen. A browser loads a lazy frame thousands of pixels
 * early, and each figure would then compile the solver and start a worker.
 */
export function cameIntoView(): Promise<void> {
  return new Promise((resolve): void => {
    const observer = new IntersectionObserver((changes): void => {
      if (!changes.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body);
  });
}
