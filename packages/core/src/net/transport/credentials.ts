import { bytesOf } from '../../bytes/byte-arrays.ts';

function unescapePercent(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray `%` is part of the text.
    return text;
  }
}

/** Removes the user and the password from a URL. Returns them as the value of a Basic header, and the part to hide. */
export function takeCredentials(url: URL): { readonly authorization?: string; readonly secret?: string } {
  const [user, password] = [unescapePercent(url.username), unescapePercent(url.password)];
  url.username = url.password = '';
  if (!user && !password) return {};
  const authorization = `Basic ${btoa(String.fromCharCode(...bytesOf(`${user}:${password}`)))}`;
  return { authorization, secret: password || user };
}
