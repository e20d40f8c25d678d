import { notifications } from '@mantine/notifications';
import { messageOf, refusalOf, sessionFetch } from './http.js';

/** Saves a document or an export, or says why not. A plain link would lack the CSRF token. */
export async function download(path: string, fallbackName: string): Promise<void> {
  try {
    const response = await sessionFetch(path);
    if (!response.ok) throw new Error(await refusalOf(response));
    const link = document.createElement('a');
    link.download = /filename="([^"]+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? fallbackName;
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } catch (error) {
    notifications.show({ color: 'red', title: 'The download failed', message: messageOf(error), autoClose: false });
  }
}
