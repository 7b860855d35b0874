import { type ComponentKind, option } from '@logback-ts/core/internal';
import type { SocketReceiver } from '../net/socket-receiver.ts';

const receiverKind: ComponentKind<SocketReceiver, 'receiver', never> = {
  name: 'receiver',
  methods: ['listening'],
  defaultType: 'socket',
};

/** The top-level key `receivers`. */
export const receiversOption = option.list(
  option.component('Servers that take the events of other processes, and log them here.', receiverKind),
);
