/** Has the browser save a file among the user's downloads. */
export function saveFile(file: File): void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
