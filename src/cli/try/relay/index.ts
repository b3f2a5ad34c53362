// Runs in the page before the app's scripts. It is the command's eyes and hands there.
import type { Mirror } from '../addresses.ts';
import { redirectLoading } from './loading.ts';
import { createOutbox } from './outbox.ts';
import { watchAngular, watchErrors } from './watch.ts';

const tag = document.currentScript as HTMLScriptElement;
const { origin } = new URL(tag.src);
const mirrors: Mirror[] = JSON.parse(tag.dataset.mirrors ?? '[]');
// Apps take the page's first script for their own, and read its address or its attributes.
tag.remove();

const send = createOutbox(origin);
watchErrors(send);
watchAngular(send, origin);
redirectLoading({ origin, mirrors, nonce: tag.nonce ?? '' });
