/** Text that stays as it is when it is put into prose. A `\]` would end a formula. */
export function literal(text: string): string {
  return text.replace(/[\\*_`~>$[{}|#]/g, '\\$&');
}

/** Whether prose could show anything but these very characters. */
export function hasMarkup(text: string): boolean {
  return /[\\*_`$[]|\{\{|<http|-\s*\||\|\s*:?-|^\s*([#>]|~~~|[-+] |\d+[.)] )/m.test(text);
}
