// Where version 8.11 of the Elastic Common Schema has an object. Brackets hold the objects inside another.

const PEER = 'as(organization) geo nat user(group)';
const CLOUD = 'account instance machine project service';
const X509 = 'x509(issuer subject)';
const IMPORTS = 'go_imports imports sections';
const SIGNED = `code_signature hash pe(${IMPORTS})`;
const ELF = `elf(exports header segments ${IMPORTS})`;
const BINARY = `${SIGNED} ${ELF} macho(${IMPORTS})`;
const USAGE = 'cpu disk(read write) network(egress ingress)';
const OWNERS = 'group real_group real_user saved_group saved_user supplemental_groups tty(char_device) user';
const THREAD = 'thread(capabilities)';
const INDICATOR = `indicator(as(organization) email file(${SIGNED} ${ELF} ${X509}) geo marking registry(data) url ${X509})`;

const OBJECTS = `
  agent(build) client(${PEER}) cloud(${CLOUD} origin(${CLOUD}) target(${CLOUD}))
  container(${USAGE} image(hash) labels memory security_context) data_stream destination(${PEER}) device(model)
  dll(${SIGNED}) dns(answers question) ecs email(attachments(file(hash)) bcc cc from reply_to sender to) error event
  faas(trigger) file(${BINARY} ${X509}) group host(${USAGE} boot geo os risk) http(request(body) response(body)) labels
  log(file origin(file) syslog(facility severity structured_data)) network(inner(vlan) vlan)
  observer(egress(interface vlan) geo ingress(interface vlan) os) orchestrator(cluster resource(parent)) organization
  package process(${BINARY} ${OWNERS} ${THREAD} io(bytes_skipped) previous group_leader(${OWNERS})
    entry_leader(${OWNERS} attested_groups attested_user entry_meta(source) parent(session_leader))
    parent(${BINARY} ${OWNERS} ${THREAD} group_leader) session_leader(${OWNERS} parent(session_leader)))
  registry(data) related rule server(${PEER}) service(node origin(node) target(node)) source(${PEER}) span
  threat(enrichments(${INDICATOR} matched) feed group ${INDICATOR} software tactic technique(subtechnique))
  tls(client(hash ${X509}) server(hash ${X509})) trace transaction url
  user(changes(group) effective(group) group risk target(group)) user_agent(device os) vulnerability(scanner score)`;

/** The dotted path of each object, such as `http.request`. */
export function ecsObjectPaths(): Set<string> {
  const paths = new Set<string>();
  const open: string[] = [];
  let last = '';
  for (const token of OBJECTS.match(/\w+|[()]/g)!) {
    if (token === '(') open.push(last);
    else if (token === ')') open.pop();
    else paths.add([...open, (last = token)].join('.'));
  }
  return paths;
}
