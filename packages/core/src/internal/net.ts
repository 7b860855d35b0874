// What a server that receives events builds on.
export { hostOption } from '../net/transport/address.ts';
export { isLoopback, loadTls, tlsOption } from '../net/transport/tls.ts';
