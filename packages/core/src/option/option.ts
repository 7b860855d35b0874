import { basicOptions } from './basic-options.ts';
import { secretOption, tlsOption, urlOption } from './connection-options.ts';

/** The kinds of option that a component can declare. Each takes one sentence that says what the option does. */
export const option = {
  ...basicOptions,
  /** A password or a token. Neither a configuration problem nor a status of the component shows its value. */
  secret: secretOption,
  /** An http or https URL. No configuration problem shows it, since it may hold a password. */
  url: urlOption,
  /** `true`, `false` or the certificates to use. `loadTls` turns the setting into what Node's TLS functions take. */
  tls: tlsOption,
};
