import { classicStorage } from './revived-event.ts';
import { SocketReceiver } from './socket-receiver.ts';

/** What spools and receivers need. */
export const net = () => ({ classicStorage, SocketReceiver });
