/** Opens the browser's file chooser. Gives nothing if it is cancelled. */
export function chooseFiles(accept = '', multiple = false): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = (): void => resolve([...(input.files ?? [])]);
    input.oncancel = (): void => resolve([]);
    input.click();
  });
}

export function readBase64(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(String(reader.result).replace(/^[^,]*,?/, ''));
    reader.onerror = (): void => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The address, if following it cannot run code. */
export function safeUrl(address: string): string | undefined {
  const url = URL.parse(address, location.origin);
  return url && /^(https?|ftp|mailto|tel|sms):$/.test(url.protocol) ? url.href : undefined;
}
