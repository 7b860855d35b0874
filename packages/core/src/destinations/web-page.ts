import type { HttpAnswer } from '../net/transport/http-answer.ts';

/**
 * Throws if a successful answer is a web page. A dashboard or a login gateway answers 200 to any path and stores
 * nothing, so the events must wait until the URL is corrected.
 */
export function refuseWebPage(answer: HttpAnswer): void {
  if (answer.ok && /^\s*<(!doctype html|html)\b/i.test(answer.text))
    throw answer.refusal({ fault: 'sender', detail: 'this is a web page, not the API; check the URL' });
}
